import fc from 'fast-check';
import { checkInjective, chunked, keccakStates, messages, values } from '../../src/testing';

const lengthsOf = (options?: object, count = 600) =>
  fc.sample(messages(options), count).map((message) => message.length);

test('messages gather at the edges of the given rate', () => {
  const lengths = lengthsOf({ rate: 100 });
  expect(lengths).toEqual(expect.arrayContaining([0, 1, 99, 100, 101, 199, 200, 201, 300]));
  const atEdges = lengths.filter((length) => (length + 2) % 100 <= 4);
  expect(atEdges.length).toBeGreaterThan(lengths.length / 2);
  expect(atEdges.length).toBeLessThan(lengths.length);
});

test('by default they gather at each standard rate', () => {
  const lengths = lengthsOf({}, 2500);
  for (const rate of [72, 104, 136, 144, 168]) {
    expect(lengths.filter((length) => Math.abs(length - rate) <= 1).length).toBeGreaterThan(10);
  }
});

test.each([0, 1, 135])('maxLength %i is reached and never passed', (maxLength) => {
  expect(Math.max(...lengthsOf({ maxLength }))).toBe(maxLength);
});

test('chunked gives whole and cut messages, empty pieces, and cuts at block edges', () => {
  const samples = fc.sample(chunked({ rate: 50, maxLength: 120 }), 300);
  const total = (pieces: Uint8Array[]) => pieces.reduce((sum, piece) => sum + piece.length, 0);
  expect(Math.max(...samples.map(total))).toBe(120);
  expect(Math.min(...samples.map((pieces) => pieces.length))).toBe(1);
  expect(samples.some((pieces) => total(pieces) > 50 && pieces.some((piece) => piece.length === 0))).toBe(
    true,
  );
  const cuts = samples.flatMap((pieces) => pieces.map((_, i) => total(pieces.slice(0, i))));
  expect(cuts).toContain(50);
});

test.each([undefined, 25, 200, 800] as const)('keccakStates(%s) fills its lanes, and no more', (width) => {
  const states = fc.sample(keccakStates(width), 20);
  expect(states.every((state) => state.length === 25 && Object.isFrozen(state))).toBe(true);
  expect(states.flat().reduce((a, b) => a | b)).toBe(2n ** BigInt((width ?? 1600) / 25) - 1n);
});

test('values come in every kind, also inside one another', () => {
  const kindOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
  const kinds = 'Array BigInt Boolean Date Map Null Number Object Set String Uint8Array'.split(' ');
  const samples = fc.sample(values(), 1500);
  const inArrays = samples.filter(Array.isArray).flat();
  for (const some of [samples, inArrays]) expect([...new Set(some.map(kindOf))].sort()).toEqual(kinds);
});

test('values show what JSON loses', () => {
  const json = (value: unknown) =>
    Buffer.from(JSON.stringify(value, (_, x) => (typeof x === 'bigint' ? `${x}n` : x)));
  expect(() => checkInjective(values(), json, { numRuns: 0 })).toThrow('different values give one output');
});
