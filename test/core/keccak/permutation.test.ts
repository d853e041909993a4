import * as lib from '../../../src/index';
import { equalOnEveryBackend } from '../../support/core/laws';
import { refuses, untyped } from '../../support/core/refusals';
import { hex, WIDTHS } from '../../support/core/samples';

const { keccakP, keccakPBytes, zeroState } = lib;
const withLane = (index: number, lane: unknown) =>
  zeroState.map((zero, i) => (i === index ? untyped(lane) : zero));

test("Keccak-f of the zero state starts as in the Keccak team's intermediate values", () => {
  const starts = {
    200: '3c2826841cb35c17',
    400: 'f509ac40a90ff514',
    800: '5dd431e5fbc604f4',
    1600: 'e7dde140798f25f1',
  };
  for (const [width, start] of Object.entries(starts)) {
    equalOnEveryBackend(
      () => hex(keccakPBytes(new Uint8Array(+width / 8), undefined, +width)).slice(0, 16),
      start,
    );
  }
  equalOnEveryBackend(() => keccakP(zeroState)[0], 0xf1258f7940e1dde7n);
});

test('the first and last round constants', () => {
  expect([0, 1, 2, 23].map((round) => lib.iota(zeroState, round)[0])).toEqual([
    1n,
    0x8082n,
    0x800000000000808an,
    0x8000000080008008n,
  ]);
});

test('every state is a frozen tuple of its own', () => {
  const mine = withLane(3, 1n);
  const steps = [lib.theta, lib.rho, lib.pi, lib.chi].map((step) => step(mine));
  const results = [
    zeroState,
    ...steps,
    lib.iota(mine, 0),
    keccakP(mine, 0),
    lib.stateFromBytes(new Uint8Array(200)),
  ];
  for (const state of results) expect([Object.isFrozen(state), state.length]).toEqual([true, 25]);
  expect([Object.isFrozen(mine), mine]).toEqual([false, withLane(3, 1n)]);
  expect(zeroState).toEqual(Array(25).fill(0n));
});

test('a state has 25 bigints', () => {
  refuses(() => keccakP(zeroState.slice(1)), 'RANGE', 'keccakP: state', '25 lanes', 'got 24$');
  refuses(() => lib.theta([...zeroState, 0n]), 'RANGE', 'theta: state', 'got 26$');
  refuses(() => lib.rho(withLane(24, 1)), 'INPUT', 'rho: state[24]', 'a bigint');
  refuses(() => lib.pi(Array(25)), 'INPUT', 'pi: state[0]');
  refuses(() => lib.chi(zeroState, 64), 'RANGE', 'chi: width', '25, 50, 100, 200, 400, 800, 1600');
});

test.each(WIDTHS)('at width %d, each lane and each serialized state must fit', (width) => {
  const limit = 2n ** BigInt(width / 25);
  const full = zeroState.map(() => limit - 1n);
  expect(keccakP(full, 0, width)).toEqual(full);
  refuses(
    () => keccakP(withLane(7, limit), 1, width),
    'RANGE',
    'keccakP: state[7]',
    `2^${width / 25} - 1`,
    'larger',
  );
  refuses(() => lib.stateToBytes(withLane(7, -1n), width), 'RANGE', 'stateToBytes: state[7]', 'negative');

  const size = Math.ceil(width / 8);
  for (const length of [size - 1, size + 1]) {
    const call = () => keccakPBytes(new Uint8Array(length), 1, width);
    refuses(call, 'RANGE', 'keccakPBytes: bytes', `length ${size}`, `got ${length}$`);
  }
  if (width % 8 === 0) return;
  const oneBitMore = new Uint8Array(size).fill(1 << (width % 8), -1);
  refuses(() => lib.stateFromBytes(oneBitMore, width), 'RANGE', 'stateFromBytes: bytes', `${width} bits`);
});
