// Reads a command line as openssl does: one dash or two, the last of a kind wins, and options end at the first file.
import { findAlgorithm } from '../algorithm-names';
import type { Algorithm } from '../catalogue';
import { readCount, readText } from '../arguments';
import { usageError } from '../failure';
import { quoted } from '../io/names';

/** What the arguments of `dgst` ask for. */
export interface DgstRequest {
  algorithm?: Algorithm;
  length?: number;
  key?: string;
  outPath?: string;
  isBinary?: boolean;
  layout?: 'colons' | 'coreutils';
  wantsHelp?: boolean;
  files: readonly string[];
}

const DIGEST_FLAG = /^(sha3-\d+|keccak-\d+|shake-?\d+)$/i;

const FLAGS = new Map<string, Partial<DgstRequest>>([
  ['hex', { isBinary: false }],
  ['binary', { isBinary: true }],
  ['c', { layout: 'colons' }],
  ['r', { layout: 'coreutils' }],
  ['help', { wantsHelp: true }],
  ['h', { wantsHelp: true }],
]);

const WITH_VALUE = new Map<string, (value: string) => Partial<DgstRequest>>([
  ['xoflen', (value) => ({ length: readLength(value) })],
  ['hmac', (value) => ({ key: readText('the key of -hmac', value, 'use hash --key-file for bytes') })],
  ['out', (value) => ({ outPath: value })],
]);

/** Reads the arguments of `dgst`. */
export function readDgstArguments(args: readonly string[]): DgstRequest {
  const request: DgstRequest = { files: [] };
  let at = 0;
  while (at < args.length && /^-./s.test(args[at])) {
    const arg = args[at++];
    if (arg === '--') break;
    const [name, ...rest] = arg.replace(/^--?/, '').split('=');
    const read = WITH_VALUE.get(name);
    if (read) {
      if (rest.length === 0 && at === args.length) throw usageError(`-${name} needs a value`);
      Object.assign(request, read(rest.length > 0 ? rest.join('=') : args[at++]));
    } else {
      Object.assign(request, readFlag(name));
      if (rest.length > 0) throw usageError(`-${name} takes no value`);
    }
  }
  return { ...request, files: args.slice(at) };
}

function readFlag(name: string): Partial<DgstRequest> {
  const algorithm = DIGEST_FLAG.test(name) ? findAlgorithm(name) : undefined;
  const meaning = algorithm ? { algorithm } : FLAGS.get(name);
  if (meaning) return meaning;
  throw usageError(`unknown option or digest ${quoted(`-${name}`)}; see keccak-sponge dgst -help`);
}

/** openssl accepts hex here, and then ignores the option. */
function readLength(text: string): number {
  if (/^0x/i.test(text)) throw usageError('-xoflen must be in decimal');
  return readCount('-xoflen', text);
}
