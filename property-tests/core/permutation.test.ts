// Keccak-p and its steps at all seven widths, and the two constructions that show their state.
import fc from 'fast-check';
import * as lib from '../../src/index';
import { type Bits, blocks, concat, fromBytes, toBytes, xor, zeros } from '../../src/reference/bits';
import * as model from '../../src/reference/permutation';
import { pad101, suffixBits } from '../../src/reference/sponge';
import { fromBitString, fromLanes, toBitString, toLanes } from '../../src/reference/state-array';
import { law } from '../../test/support/core/laws';
import { bytesAt, bytesWith, lengthsAt, range, statesOf, WIDTHS } from '../../test/support/core/samples';

const bitsOf = (state: readonly bigint[], width: number) => toBitString(fromLanes(state, width));
const lanesOf = (S: Bits) => toLanes(fromBitString(S));

describe.each(WIDTHS)('at width %d', (width) => {
  const states = statesOf(width);
  const all = model.fullRounds(width);

  law(
    "each step mapping equals the model's",
    fc.tuple(states, fc.integer({ min: -600, max: 600 })),
    ([state, round]) => [
      ...[lib.theta, lib.rho, lib.pi, lib.chi].map((step) => step(state, width)),
      lib.iota(state, round, width),
    ],
    ([state, round]) => {
      const A = fromLanes(state, width);
      return [model.theta(A), model.rho(A), model.pi(A), model.chi(A), model.iota(A, round)].map(toLanes);
    },
    0.2,
  );

  law(
    "keccakP and keccakPBytes equal the model's, for any number of rounds",
    fc.tuple(states, fc.oneof(fc.constantFrom(undefined, 0, 1, all + 1, 255), fc.nat(40))),
    ([state, rounds]) => [
      lib.keccakP(state, rounds, width),
      lib.keccakPBytes(toBytes(bitsOf(state, width)), rounds, width),
    ],
    ([state, rounds]) => {
      const S = model.KeccakP(bitsOf(state, width), rounds);
      return [lanesOf(S), toBytes(S)];
    },
    0.2,
  );

  law(
    'keccakP equals its step mappings',
    fc.tuple(states, fc.nat(all + 3)),
    ([state, rounds]) => lib.keccakP(state, rounds, width),
    ([state, rounds]) =>
      range(rounds).reduce<readonly bigint[]>((before, i) => {
        const mixed = [lib.theta, lib.rho, lib.pi, lib.chi].reduce((a, step) => step(a, width), before);
        return lib.iota(mixed, all - rounds + i, width);
      }, state),
    0.1,
  );

  law(
    "a state is serialized in FIPS 202's bit order",
    states,
    (state) => [lib.stateToBytes(state, width), lib.stateFromBytes(toBytes(bitsOf(state, width)), width)],
    (state) => [toBytes(bitsOf(state, width)), state],
    0.2,
  );
});

const shapes = fc.constantFrom(200, 400, 800, 1600).chain((width) =>
  fc.record(
    {
      width: fc.constant(width),
      rate: fc.integer({ min: 1, max: width / 8 - 1 }),
      rounds: fc.nat(5),
      state: statesOf(width),
    },
    { noNullPrototype: true },
  ),
);

const xorInto = (S: Bits, block: Bits) => xor(S, concat(block, zeros(S.length - block.length)));

/** The state after `message`: each bit XORed in, and a permutation after each whole block. */
const absorbed = (S: Bits, message: Bits, rate: number, rounds: number) =>
  blocks(message, 8 * rate).reduce(
    (before, block) => model.KeccakP(xorInto(before, block), block.length === 8 * rate ? rounds : 0),
    S,
  );

law(
  'stateOf has every bit absorbed so far, and then the state that gave the last byte',
  shapes.chain((shape) =>
    fc.tuple(fc.constant(shape), bytesAt(shape.rate), fc.nat(7), lengthsAt(shape.rate)),
  ),
  ([shape, data, spare, read]) => {
    const s = lib.absorbBits(lib.keccakSponge(shape), data, Math.max(0, 8 * data.length - spare));
    return [lib.withTrailer(s, 'not yet'), lib.squeeze(lib.pad(s), read)[0]].map(lib.stateOf);
  },
  ([{ width, rate, rounds, state }, data, spare, read]) => {
    const [start, M] = [bitsOf(state, width), fromBytes(data, Math.max(0, 8 * data.length - spare))];
    const padded = absorbed(start, concat(M, pad101(8 * rate, M.length)), rate, rounds);
    const blocksLeftBehind = Math.max(0, Math.ceil(read / rate) - 1);
    return [
      absorbed(start, M, rate, rounds),
      absorbed(padded, zeros(8 * rate * blocksLeftBehind), rate, rounds),
    ].map(lanesOf);
  },
);

const upTo = (max: number) => fc.oneof(fc.constantFrom(0, max), fc.nat(max));
const duplexCalls = (rate: number) =>
  fc.array(
    fc.record({
      data: bytesWith(upTo(rate - 1)),
      length: upTo(rate),
      suffix: fc.option(fc.integer({ min: 1, max: 0x7f }), { nil: undefined }),
    }),
    { maxLength: 4 },
  );

law(
  'duplexing pads its input to one block, permutes, and reads the state; each object stays as it was',
  shapes.chain((shape) => fc.tuple(fc.constant(shape), duplexCalls(shape.rate))),
  ([shape, calls]) => {
    const objects = [lib.duplex(shape)];
    const outputs = calls.map(({ data, length, suffix }, i) => {
      const [next, output] = lib.duplexing(objects[i], data, length, { suffix });
      objects.push(next);
      return output;
    });
    return [outputs, objects.map(lib.stateOf), objects.at(-1)!.position];
  },
  ([{ width, rate, rounds, state }, calls]) => {
    const states = [bitsOf(state, width)];
    const outputs = calls.map(({ data, length, suffix = 1 }, i) => {
      const sigma = concat(fromBytes(data), suffixBits(suffix));
      states.push(model.KeccakP(xorInto(states[i], concat(sigma, pad101(8 * rate, sigma.length))), rounds));
      return toBytes(states[i + 1].slice(0, 8 * length));
    });
    return [outputs, states.map(lanesOf), calls.reduce((sum, { data }) => sum + data.length, 0)];
  },
);
