import jsSHA from 'jssha';
import ourJsSHA from 'keccak-sponge/jssha';
import * as ourSha3 from 'keccak-sponge/sha3';
import * as sha3 from 'sha3';
import type { Case } from '../case';
import { KIB, randomBytes } from '../inputs';
import { race, type Result } from '../timing';

/** jssha's class without its overloads, which cannot follow a table. */
type JsSha = new (
  variant: string,
  format: string,
  options?: object,
) => { update(input: unknown): { getHash(format: string, options?: object): Result } };

/** The same for the classes of `sha3`. */
type Sha3 = new (bits: number) => {
  update(data: unknown, encoding?: string): { digest(format: string): Result };
};

interface JsShaCase {
  readonly variant: string;
  readonly input?: string;
  readonly encoding?: string;
  readonly output?: string;
  readonly hmac?: boolean;
}

interface Sha3Case {
  readonly name: 'SHA3' | 'Keccak' | 'SHAKE';
  readonly bits: number;
  readonly input?: BufferEncoding;
  readonly output?: BufferEncoding;
}

const LONG = 64 * KIB;
const KEY = { value: randomBytes(32, 1), format: 'UINT8ARRAY' };

// There are some ninety rows, so each gets few and short slices.
const BRIEF = { atLeast: 1, pairs: 9, sliceMs: 7 };

const FIXED = [
  'SHA-1',
  ...['SHA', 'SHA3'].flatMap((name) => [224, 256, 384, 512].map((n) => `${name}-${n}`)),
];
const EXTENDABLE = ['SHAKE', 'CSHAKE', 'KMAC'].flatMap((name) => [`${name}128`, `${name}256`]);

// A format costs the same under any hash, so it is measured under one: SHA-1, where jssha is fastest.
const JSSHA_CASES: readonly JsShaCase[] = [
  ...[...FIXED, ...EXTENDABLE].map((variant) => ({ variant })),
  ...['SHA-1', 'SHA-256', 'SHA-512', 'SHA3-256'].map((variant) => ({ variant, hmac: true })),
  ...['HEX', 'B64', 'BYTES', 'ARRAYBUFFER'].map((input) => ({ variant: 'SHA-1', input })),
  ...['UTF8', 'UTF16BE', 'UTF16LE'].map((encoding) => ({ variant: 'SHA-1', input: 'TEXT', encoding })),
  ...['B64', 'BYTES', 'ARRAYBUFFER', 'UINT8ARRAY'].map((output) => ({ variant: 'SHA-1', output })),
];

const SHA3_CASES: readonly Sha3Case[] = [
  ...(['SHA3', 'Keccak'] as const).flatMap((name) => [224, 256, 384, 512].map((bits) => ({ name, bits }))),
  ...[128, 256].map((bits) => ({ name: 'SHAKE' as const, bits })),
  ...(['utf8', 'hex', 'base64'] as const).map((input) => ({ name: 'SHA3' as const, bits: 256, input })),
  ...(['binary', 'base64'] as const).map((output) => ({ name: 'SHA3' as const, bits: 256, output })),
];

/** `size` random bytes of ASCII, which every encoding can spell. */
function message(size: number): Buffer {
  return Buffer.from(randomBytes(size).map((byte) => byte & 0x7f));
}

function jsShaInput(size: number, format: string, encoding?: string): unknown {
  if (format === 'UINT8ARRAY') return new Uint8Array(message(size));
  if (format === 'ARRAYBUFFER') return new Uint8Array(message(size)).buffer;
  if (encoding?.startsWith('UTF16')) return message(size / 2).toString();
  return message(size).toString(format === 'HEX' ? 'hex' : format === 'B64' ? 'base64' : 'latin1');
}

function sizeName(size: number): string {
  return size < KIB ? `${size} B` : `${size / KIB} KiB`;
}

function raceJsSha(spec: JsShaCase, size: number, settings: object): Case {
  const { variant, input = 'UINT8ARRAY', encoding, output = 'HEX', hmac } = spec;
  const data = jsShaInput(size, input, encoding);
  const kmacKey = variant.startsWith('KMAC') ? KEY : undefined;
  const options = { encoding, hmacKey: hmac ? KEY : undefined, kmacKey };
  const length = { outputLen: 256 };
  const [Ours, Theirs] = [ourJsSHA, jsSHA] as unknown as JsSha[];
  return race({
    work: `${hmac ? 'HMAC-' : ''}${variant}, ${encoding ?? input} to ${output}, ${sizeName(size)}`,
    peer: 'jssha',
    ours: () => new Ours(variant, input, options).update(data).getHash(output, length),
    theirs: () => new Theirs(variant, input, options).update(data).getHash(output, length),
    bytes: size === LONG ? size : undefined,
    ...settings,
    // SHA-1 and SHA-2 are noble's work, so their speed is not ours to promise.
    ...(variant.startsWith('SHA-') && { atLeast: undefined, mayGetSlower: true }),
  });
}

function raceSha3({ name, bits, input, output = 'hex' }: Sha3Case, size: number, settings: object): Case {
  const [Ours, Theirs] = [ourSha3[name], sha3[name]] as unknown as Sha3[];
  const data = input === undefined ? message(size) : message(size).toString(input);
  return race({
    work: `${name}(${bits}), ${input ?? 'Buffer'} to ${output}, ${sizeName(size)}`,
    peer: 'sha3',
    ours: () => new Ours(bits).update(data, input).digest(output),
    theirs: () => new Theirs(bits).update(data, input).digest(output),
    bytes: size === LONG ? size : undefined,
    ...settings,
  });
}

/** The drop-in replacements against the packages that they replace. */
export function* cases(): Iterable<Case> {
  yield raceJsSha({ variant: 'SHA3-256' }, LONG, { atLeast: 30 });
  yield raceSha3({ name: 'SHA3', bits: 256 }, LONG, { atLeast: 15 });
  for (const size of [32, LONG]) {
    // Short input spends its time in JavaScript, which the JIT needs longer to settle.
    const settings = size === LONG ? BRIEF : { ...BRIEF, warmUpMs: 100 };
    for (const spec of JSSHA_CASES) yield raceJsSha(spec, size, settings);
    for (const spec of SHA3_CASES) yield raceSha3(spec, size, settings);
  }
}
