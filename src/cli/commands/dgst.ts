import { closeSync, openSync, type Stats } from 'node:fs';
import { utf8 } from '../../index';
import { type Algorithm, findAlgorithm } from '../algorithms';
import { checkValue, readCount, readText, tokenize } from '../arguments';
import { Failure, reasonOf, Status } from '../failure';
import { writeDigests } from '../files/digest-files';
import { DGST_HELP } from '../help';
import { statsIfAny } from '../io/descriptors';
import { escapeForList, escapeForPeople, escapeMark, pathOf, quoted, STDIN } from '../io/names';
import { Output, stdout } from '../io/output';
import type { Digest, Recipe } from '../recipe';

interface DgstRequest {
  algorithm?: Algorithm;
  length?: number;
  key?: string;
  outPath?: string;
  isBinary?: boolean;
  layout?: 'colons' | 'coreutils';
  wantsHelp?: boolean;
  files: readonly string[];
}

const WITH_VALUE = { xoflen: { type: 'string' }, hmac: { type: 'string' }, out: { type: 'string' } } as const;

/** `keccak-sponge dgst`: `openssl dgst`, with the same output, and the same status for wrong usage. */
export async function dgst(args: readonly string[]): Promise<Status> {
  try {
    return await run(readDgstArguments(args));
  } catch (error) {
    throw error instanceof Failure && error.status === Status.usage ? new Failure(error.message) : error;
  }
}

/** Reads a command line as openssl does: one dash or two, the last of a kind wins, and options end at the first file. */
function readDgstArguments(args: readonly string[]): DgstRequest {
  const withTwoDashes = args.map((arg) => arg.replace(/^-(?=[^-])/, '--'));
  const [tokens, [firstFile = args.length]] = tokenize(withTwoDashes, WITH_VALUE);
  const request: DgstRequest = { files: args.slice(firstFile) };
  for (const { name, value, inlineValue, index } of tokens.filter(({ index }) => index < firstFile)) {
    const typed = inlineValue === false ? args[index + 1] : value;
    Object.assign(request, meaningOf(name, checkValue(`-${name}`, typed, Object.hasOwn(WITH_VALUE, name))));
  }
  return request;
}

function meaningOf(name: string, value: string): Partial<DgstRequest> {
  // OpenSSL accepts hex here, and then ignores the option.
  if (name === 'xoflen' && /^0x/i.test(value)) throw new Failure('-xoflen must be in decimal');
  if (name === 'xoflen') return { length: readCount('-xoflen', value) };
  if (name === 'hmac') return { key: readText('the key of -hmac', value, 'use hash --key-file for bytes') };
  if (name === 'out') return { outPath: value };
  if (name === 'hex' || name === 'binary') return { isBinary: name === 'binary' };
  if (name === 'c' || name === 'r') return { layout: name === 'c' ? 'colons' : 'coreutils' };
  if (name === 'help' || name === 'h') return { wantsHelp: true };
  const algorithm = /^(sha3-|keccak-|shake-?)\d+$/i.test(name) && findAlgorithm(name);
  if (algorithm) return { algorithm };
  throw new Failure(`unknown option or digest ${quoted(`-${name}`)}; see keccak-sponge dgst -help`);
}

async function run(request: DgstRequest): Promise<Status> {
  const { algorithm, outPath = STDIN, files } = request;
  if (request.wantsHelp) return stdout.print(DGST_HELP);
  if (!algorithm)
    throw new Failure("name a digest, such as -sha3-256: openssl's default, SHA-256, is not here");
  const recipe = recipeOf(algorithm, request);
  const names = files.length > 0 ? files : [STDIN];
  const jobs = names.map((name) => ({ name, recipe }));
  const writeTo = (output: Output): Promise<Status> =>
    writeDigests(jobs, {
      output,
      write: (name, digest) => writeLine(output, algorithm, request, name, digest),
      folderAdvice: 'name the files in it, or use hash -r',
    });
  if (outPath === STDIN) return writeTo(stdout);
  const fd = openOutput(outPath, names);
  const status = await writeTo(new Output(fd, quoted(outPath)));
  // A network file system may report a full disk only now.
  closeSync(fd);
  return status;
}

function recipeOf({ name, isFixed, length: fullLength }: Algorithm, { key, length }: DgstRequest): Recipe {
  if (isFixed && length !== undefined) throw new Failure('-xoflen goes only with -shake128 or -shake256');
  // OpenSSL 3.0 gives SHAKE as many bits as its name says, half of what its strength needs.
  const size = isFixed ? fullLength : (length ?? fullLength / 2);
  if (key === undefined) return { algorithm: name, settings: {}, length: size };
  if (!isFixed) throw new Failure('-hmac needs a digest of fixed length, such as -sha3-256');
  if (key === '') throw new Failure('the key of -hmac is empty');
  return { algorithm: `hmac-${name}`, settings: { key: utf8(key) }, length: size };
}

function openOutput(path: string, inputs: readonly string[]): number {
  const target = statsIfAny(path);
  const isTarget = (other?: Stats): boolean => other?.ino === target?.ino && other?.dev === target?.dev;
  if (target?.isFile() && inputs.map(statsIfAny).some(isTarget)) {
    throw new Failure(`-out ${quoted(path)} would erase a file that is to be hashed; name another`);
  }
  try {
    return openSync(pathOf(path), 'w');
  } catch (error) {
    throw new Failure(`cannot write ${quoted(path)}: ${reasonOf(error)}`);
  }
}

function writeLine(
  output: Output,
  algorithm: Algorithm,
  { isBinary, layout, key }: DgstRequest,
  file: string,
  digest: Digest,
): void {
  if (isBinary) return output.writeDigest(digest, 'raw');
  const isCoreutils = layout === 'coreutils';
  const name = file === STDIN ? 'stdin' : file;
  // OpenSSL writes a name as it is, but one that would add a line is escaped.
  const shown = output.isTerminal ? escapeForPeople(name) : /[\n\r]/.test(name) ? escapeForList(name) : name;
  const prefix = key !== undefined && file !== STDIN ? 'HMAC-' : '';
  const tag = prefix + algorithm.name.toUpperCase().replace('SHAKE', 'SHAKE-');
  output.write(escapeMark(name, shown) + (isCoreutils ? '' : `${tag}(${shown})= `));
  output.writeDigest(digest, layout === 'colons' ? 'colons' : 'hex');
  output.write(isCoreutils ? ` *${shown}\n` : '\n');
}
