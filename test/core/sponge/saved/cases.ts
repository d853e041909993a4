// One saved state of each kind and phase. Each is made three ways: by the library, from docs/saved-state.md with
// the reference model, and as a file in fixtures/v1. Those files are a promise, and must never be written again.
import * as lib from '../../../../src/index';
import { type Bits, blocks, concat, fromBytes, toBytes, xor, zeros } from '../../../../src/reference/bits';
import { SHA3, SHAKE } from '../../../../src/reference/fips202';
import { KeccakP } from '../../../../src/reference/permutation';
import { length_encode, TurboSHAKE } from '../../../../src/reference/rfc9861';
import {
  bytepad,
  encode_string,
  left_encode,
  ParallelHashXOF,
  right_encode,
} from '../../../../src/reference/sp800-185';
import { pad101, Sponge, suffixBits } from '../../../../src/reference/sponge';
import { algorithmNamed, USUAL } from '../../../support/core/algorithms';
import { bytesOf, joined, noise } from '../../../support/core/samples';
import { type Fields, savedState } from '../../../support/core/saved-format';

export interface Case {
  file: string;
  phase: lib.Phase;
  value: () => lib.Sponge | lib.Duplex;
  described: () => Uint8Array;
  /** An oracle's 16 bytes: the output after `MORE` is taken in, or the next output of a squeezing sponge. */
  expected: () => Uint8Array;
}

export const MORE = noise(20, 2);
const DATA = noise(300, 3);
const LONG = noise(2 * 8192 + 300, 4);
const { key, customization } = USUAL;
const text = (letters: string) => fromBytes(bytesOf(letters));
const [M, K, S] = [DATA, key, customization].map((bytes) => fromBytes(bytes));
const noble = (name: string, parts: Uint8Array[], length = 32) =>
  algorithmNamed(name).noble({ ...USUAL, length }, parts);

/** The state that has absorbed `bits`. */
function absorbed(bits: Bits, rate: number, rounds = 24, width = 1600) {
  const step = (state: Bits, block: Bits) =>
    KeccakP(xor(state, concat(block, zeros(width - block.length))), block.length === 8 * rate ? rounds : 0);
  return toBytes(blocks(bits, 8 * rate).reduce(step, zeros(width)));
}

const padded = (bits: Bits, suffix: number, rate: number) => {
  const N = concat(bits, suffixBits(suffix));
  return concat(N, pad101(8 * rate, N.length));
};
const prefix = (name: string) => bytepad(concat(encode_string(text(name)), encode_string(S)), 168);
const keyBlock = (pad: number) =>
  xor(concat(K, zeros(1088 - K.length)), fromBytes(new Uint8Array(136).fill(pad)));

const SHA3_256 = {
  name: 'sha3-256',
  width: 1600,
  rate: 136,
  rounds: 24,
  suffix: 6,
  hasOutputLength: 1,
  outputLength: 32,
};
const KMAC = { ...SHA3_256, name: 'kmac128', rate: 168, suffix: 4 };
const PARALLEL = { ...KMAC, name: 'parallelhash128', leafSize: 200 };
const KT = { name: 'kt128', width: 1600, rate: 168, rounds: 12, leafSize: 8192 };
const NARROW = { width: 400, rate: 21, rounds: 7 };

const parallelRoot = () =>
  concat(prefix('ParallelHash'), left_encode(200), SHAKE(128, M.slice(0, 1600), 256));
const ktLeaf = (bits: Bits) => TurboSHAKE(128, bits, 0x0b, 256);
const ktRoot = () =>
  concat(fromBytes(LONG, 8 * 8192), [1, 1], zeros(62), ktLeaf(fromBytes(LONG.subarray(8192, 16384))));
const ktTail = fromBytes(LONG.subarray(16384));
const ktTrailer = concat(S, length_encode(customization.length));
const kmacInput = concat(prefix('KMAC'), bytepad(encode_string(K), 168), M);
const tupleInput = concat(prefix('TupleHash'), encode_string(M));

/** A named algorithm that has taken `data`, and the same once it has given five bytes. */
function bothPhases(
  fields: Fields,
  data: Uint8Array,
  absorbing: () => [Bits[], Bits],
  lastInput: () => Bits,
): Case[] {
  const [name, rate, rounds] = [fields.name as string, fields.rate as number, fields.rounds as number];
  const { inputUnit, sponge } = algorithmNamed(name);
  const value = () => (inputUnit === 'items' ? lib.absorbItem : lib.absorb)(sponge(USUAL), data);
  const position = data.length + (inputUnit === 'items' ? 3 : 0);
  return [
    {
      file: `${name}-absorbing`,
      phase: 'absorbing',
      value,
      described() {
        const [inputs, trailer] = absorbing();
        return savedState(
          { ...fields, position },
          inputs.map((bits) => absorbed(bits, rate, rounds)),
          toBytes(trailer),
        );
      },
      expected: () => noble(name, [data, MORE]).slice(0, 16),
    },
    {
      file: `${name}-squeezing`,
      phase: 'squeezing',
      value: () => lib.squeeze(lib.pad(value()), 5)[0],
      described: () =>
        savedState({ ...fields, phase: 1, position: 5 }, [
          absorbed(padded(lastInput(), (fields.suffix as number) ?? 6, rate), rate, rounds),
        ]),
      expected: () => noble(name, [data]).slice(5, 21),
    },
  ];
}

const FIVE_BITS = { position: 300, bitCount: 5, bits: 0b10011 };
const withFiveBits = (s: lib.Absorbing) => lib.absorbBits(lib.absorb(s, DATA), Uint8Array.of(0b10011), 5);
const afterFiveBits = concat(M, [1, 1, 0, 0, 1], fromBytes(MORE));

export const CASES: Case[] = [
  ...bothPhases(
    SHA3_256,
    DATA,
    () => [[M], []],
    () => M,
  ),
  ...bothPhases(
    KMAC,
    DATA,
    () => [[kmacInput], right_encode(256)],
    () => concat(kmacInput, right_encode(256)),
  ),
  ...bothPhases(
    { ...KMAC, name: 'tuplehash128' },
    DATA,
    () => [[tupleInput], right_encode(256)],
    () => concat(tupleInput, right_encode(256)),
  ),
  ...bothPhases(
    { ...SHA3_256, name: 'hmac-sha3-256' },
    DATA,
    () => [[keyBlock(0x5c), concat(keyBlock(0x36), M)], []],
    () => concat(keyBlock(0x5c), SHA3(256, concat(keyBlock(0x36), M))),
  ),
  ...bothPhases(
    PARALLEL,
    DATA,
    () => [[parallelRoot(), M.slice(1600)], []],
    () => concat(parallelRoot(), SHAKE(128, M.slice(1600), 256), right_encode(2), right_encode(256)),
  ),
  ...bothPhases(
    KT,
    LONG,
    () => [[ktRoot(), ktTail], ktTrailer],
    () => concat(ktRoot(), ktLeaf(concat(ktTail, ktTrailer)), length_encode(2), fromBytes([0xff, 0xff])),
  ),
  {
    file: 'kt128-in-first-chunk-with-trailer',
    phase: 'absorbing',
    value: () => lib.withTrailer(lib.absorb(lib.kt128.sponge({ customization }), DATA), 'end'),
    described: () =>
      savedState(
        { ...KT, position: 300 },
        [absorbed(M, 168, 12), new Uint8Array(200)],
        toBytes(concat(text('end'), ktTrailer)),
      ),
    expected: () => noble('kt128', [joined([DATA, MORE, 'end'])], 16),
  },
  {
    file: 'parallelhashxof128-inside-a-byte',
    phase: 'absorbing',
    value: () => withFiveBits(lib.parallelhashxof128.sponge({ blockSize: 200, customization })),
    described: () =>
      savedState(
        { ...PARALLEL, name: 'parallelhashxof128', hasOutputLength: 0, outputLength: 0, ...FIVE_BITS },
        [parallelRoot(), M.slice(1600)].map((bits) => absorbed(bits, 168)),
      ),
    expected: () => toBytes(ParallelHashXOF(128, afterFiveBits, 200, 128, S)),
  },
  {
    file: 'keccak-sponge-inside-a-byte-with-trailers',
    phase: 'absorbing',
    value: () =>
      lib.withTrailer(
        lib.withTrailer(withFiveBits(lib.keccakSponge({ ...NARROW, suffix: 0x2a })), 'last'),
        'first',
      ),
    described: () =>
      savedState(
        { name: 'keccak-sponge', ...NARROW, suffix: 0x2a, ...FIVE_BITS },
        [absorbed(M, 21, 7, 400)],
        bytesOf('firstlast'),
      ),
    expected: () =>
      toBytes(Sponge(400, 7, 8 * 21, concat(afterFiveBits, text('firstlast'), suffixBits(0x2a)), 128)),
  },
  {
    file: 'shake128-at-the-end-of-a-block',
    phase: 'squeezing',
    value: () => lib.squeeze(lib.pad(lib.absorb(lib.shake128.sponge(), DATA)), 336)[0],
    described: () =>
      savedState(
        { name: 'shake128', width: 1600, rate: 168, rounds: 24, suffix: 0x1f, phase: 1, position: 336 },
        [absorbed(concat(padded(M, 0x1f, 168), zeros(8 * 168)), 168)],
      ),
    expected: () => noble('shake128', [DATA], 352).slice(336),
  },
  {
    file: 'duplex',
    phase: 'duplexing',
    value: () => lib.duplexing(lib.duplex(NARROW), 'first call', 3)[0],
    described: () =>
      savedState({ name: 'duplex', ...NARROW, phase: 2, position: 10 }, [
        absorbed(padded(text('first call'), 1, 21), 21, 7, 400),
      ]),
    // The duplexing lemma: a call gives what a sponge gives for the earlier inputs, each padded, and then its own.
    expected: () =>
      toBytes(Sponge(400, 7, 8 * 21, concat(padded(text('first call'), 1, 21), fromBytes(MORE)), 128)),
  },
];
