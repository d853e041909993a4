// `duplexBlocks`, against a loop over bytes and the reference model's Keccak-p.
import { singleKernel } from '../../../src/core/backend/active';
import * as K from '../../../src/core/backend/kernel';
import { DECRYPT, ENCRYPT, MIX, type Rule } from '../../../src/core/backend/native/addon';
import { duplexBlocks } from '../../../src/core/backend/strobe-blocks';
import { fromBytes, toBytes } from '../../../src/reference/bits';
import { KeccakP } from '../../../src/reference/permutation';
import { onEveryBackend } from '../../support/backends';
import { hex, noise, range } from '../../support/core/samples';

const RULES: [string, Rule][] = [
  ['mix', MIX],
  ['encrypt', ENCRYPT],
  ['decrypt', DECRYPT],
];

const shapeOf = (rate: number, rounds: number, suffix: number) => ({
  rate,
  rounds,
  suffix,
  narrowKernel: undefined,
});
type Shape = ReturnType<typeof shapeOf>;

// STROBE's two strengths, and then the limits of what a kernel takes. The reference model is too slow for many full blocks.
const RUNS: [Shape, blocks: number][] = [
  [shapeOf(168, 24, 0x04), 1],
  [shapeOf(168, 24, 0x04), 5],
  [shapeOf(136, 24, 0x04), 5],
  [shapeOf(8, 3, 0x85), 9],
  [shapeOf(200, 12, 0x1f), 2],
  [shapeOf(168, 1, 0x04), 250],
];

const START = noise(200, 1);

// The data lies at an odd address, between bytes that must stay as they are.
const MARGIN = 9;
const inside = (buffer: Uint8Array) => buffer.subarray(MARGIN, -MARGIN);
const bufferFor = ({ rate }: Shape, blocks: number) => noise((rate - 2) * blocks + 2 * MARGIN, 2);

const wordsOf = (bytes: Uint8Array) =>
  range(bytes.length / 4).map((i) => Buffer.from(bytes).readInt32LE(4 * i));

function model(shape: Shape, rule: Rule, blocks: number, start = START) {
  const { rate, rounds, suffix } = shape;
  const [state, buffer] = [new Uint8Array(200), bufferFor(shape, blocks)];
  const data = inside(buffer);
  state.set(start);
  for (let i = 0, offset = 0; i < data.length; i++) {
    const sum = state[offset] ^ data[i];
    state[offset] = rule === DECRYPT ? data[i] : sum;
    if (rule !== MIX) data[i] = sum;
    if (++offset < rate - 2) continue;
    state[rate - 1] ^= suffix ^ 0x80;
    state.set(toBytes(KeccakP(fromBytes(state), rounds)));
    offset = 0;
  }
  return { words: wordsOf(state), offset: 0, buffer: hex(buffer) };
}

function actual(shape: Shape, rule: Rule, blocks: number, start = START) {
  const [state, buffer] = [{ ...shape, words: wordsOf(start), offset: 0 }, bufferFor(shape, blocks)];
  duplexBlocks(state, rule, inside(buffer));
  return { words: state.words, offset: state.offset, buffer: hex(buffer) };
}

describe.each(RULES)('the rule to %s', (_, rule) => {
  const expected = RUNS.map(([shape, blocks]) => model(shape, rule, blocks));
  const [[shape]] = RUNS;

  onEveryBackend(() => {
    test('gives the state and the data of the model', () => {
      expect(RUNS.map(([each, blocks]) => actual(each, rule, blocks))).toEqual(expected);
    });

    test('takes the words that a state leaves out as zero', () => {
      const few = START.slice(0, 40);
      expect(actual(shape, rule, 1, few)).toEqual(model(shape, rule, 1, few));
    });

    test('leaves nothing in the kernel or in the old words', () => {
      const words = wordsOf(START);
      duplexBlocks({ ...shape, words, offset: 0 }, rule, inside(bufferFor(shape, 3)));
      const { bytes, isClaimed } = singleKernel();
      const places = [words, bytes.subarray(0, K.CONSTANTS), bytes.subarray(K.DATA)];
      expect([isClaimed, ...places.map((place) => place.some(Boolean))]).toEqual([
        false,
        false,
        false,
        false,
      ]);
    });
  });
});
