// Reads the vector files. Hex is decoded by Node, so that no expected value passes through the code under test.
import { readFileSync } from 'node:fs';

/** One known answer. Absent strings are empty, and a length in bits is always filled in. */
export interface Case {
  readonly alg: string;
  readonly label: string;
  readonly msg: Uint8Array;
  readonly msgBits: number;
  readonly key: Uint8Array;
  readonly keyBits: number;
  readonly tuple: readonly Uint8Array[];
  readonly functionName: Uint8Array;
  readonly customization: Uint8Array;
  readonly blockSize: number;
  readonly domain: number;
  readonly width: number;
  readonly rounds: number;
  readonly rateBits: number;
  /** The output to ask for, skipped bytes included: in bits, and rounded up to bytes. */
  readonly outBits: number;
  readonly length: number;
  /** The answer in hex: what follows `outSkip` bytes of output, or, if `truncated`, the start of that. */
  readonly out: string;
  readonly outSkip: number;
  readonly truncated: boolean;
}

type HexField = 'msg' | 'key' | 'functionName' | 'customization';

/** A line of a vector file, as it is written. */
export type Line = Record<'alg' | 'src' | 'id' | 'out', string> &
  Partial<Record<HexField, string>> &
  Partial<
    Record<'msgBits' | 'keyBits' | 'outBits' | 'outSkip' | 'msgPattern' | 'customizationPattern', number>
  > &
  Record<'blockSize' | 'domain' | 'rounds' | 'rate', number> & {
    width: number;
    tuple?: string[];
    truncated?: boolean;
  };

/** The bytes of a hex field. */
export function decode(text = ''): Uint8Array {
  if (!/^([0-9a-f]{2})*$/.test(text)) throw new Error(`a vector holds bad hex: ${text.slice(0, 40)}`);
  return new Uint8Array(Buffer.from(text, 'hex'));
}

/** Bytes in hex. */
export function encode(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

/** ptn(n) of RFC 9861, or the hex field where the case has no pattern. */
export function patternOr(n: number | undefined, text: string | undefined): Uint8Array {
  return n === undefined ? decode(text) : new Uint8Array(n).map((_, i) => i % 251);
}

/** The case in a parsed line. */
export function caseOf(line: Line): Case {
  if (!line.out) throw new Error(`a vector has no output: ${line.alg} ${line.id}`);
  const msg = patternOr(line.msgPattern, line.msg);
  const key = decode(line.key);
  const outBits = 8 * (line.outSkip ?? 0) + (line.outBits ?? 4 * line.out.length);
  return {
    alg: line.alg,
    label: `${line.alg} ${line.src} ${line.id}`,
    msg,
    msgBits: line.msgBits ?? 8 * msg.length,
    key,
    keyBits: line.keyBits ?? 8 * key.length,
    tuple: (line.tuple ?? []).map(decode),
    functionName: decode(line.functionName),
    customization: patternOr(line.customizationPattern, line.customization),
    blockSize: line.blockSize,
    domain: line.domain,
    width: line.width,
    rounds: line.rounds,
    rateBits: line.rate,
    outBits,
    length: Math.ceil(outBits / 8),
    out: line.out,
    outSkip: line.outSkip ?? 0,
    truncated: line.truncated ?? false,
  };
}

/** The values in a JSON Lines file. */
export function readLines<Value>(path: string): Value[] {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line) as Value);
}

/** A case of `msg` and an output length alone, which is all that SHA-3 and SHAKE read. */
export function plainCase(alg: string, msg: Uint8Array, length: number): Case {
  return { alg, msg, msgBits: 8 * msg.length, keyBits: 0, length, outBits: 8 * length } as Case;
}

/** Throws unless `output`, which came by the route named, is the answer to a case. */
export function checkAnswer(
  { out, outSkip, outBits, truncated }: Case,
  output: Uint8Array,
  route: string,
): void {
  const bytes = Uint8Array.from(output.subarray(outSkip, truncated ? outSkip + out.length / 2 : undefined));
  if (outBits % 8 !== 0) bytes[bytes.length - 1] &= (1 << (outBits % 8)) - 1;
  if (encode(bytes) !== out) throw new Error(`${route}: expected ${out}, got ${encode(bytes)}`);
}

/** Whether the message, the key and the output are all whole bytes. */
export function inWholeBytes({ msgBits, keyBits, outBits }: Case): boolean {
  return [msgBits, keyBits, outBits].every((bits) => bits % 8 === 0);
}
