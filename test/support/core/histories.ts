// A history is all that was done to a sponge. The library and the reference model can each replay it.
import fc from 'fast-check';
import * as lib from '../../../src/index';
import { type Bits, concat, concatAll, fromBytes, toBytes } from '../../../src/reference/bits';
import { fullRounds } from '../../../src/reference/permutation';
import { encode_string } from '../../../src/reference/sp800-185';
import { Sponge, suffixBits } from '../../../src/reference/sponge';
import { ALGORITHMS, type Choices, choicesAt, type Kind } from './algorithms';
import { bytesOf, inputsAt } from './samples';

export interface Step {
  call: 'absorb' | 'absorbBits' | 'absorbItem' | 'withTrailer';
  data: Uint8Array | string;
  /** `absorbBits` leaves out this many bits at the end. */
  spare: number;
}

export interface History {
  kind: Kind;
  choices: Choices;
  steps: Step[];
}

const CALLS: Record<Kind['inputUnit'], Step['call'][]> = {
  bits: ['absorb', 'absorbBits', 'absorbBits', 'absorbItem', 'withTrailer'],
  bytes: ['absorb', 'absorb', 'absorbItem', 'withTrailer'],
  items: ['absorbItem'],
};

const plainModel = (width: number, rate: number, rounds: number): Kind['model'] => {
  return (c, parts) => Sponge(width, rounds, 8 * rate, concat(...parts, suffixBits(c.domain)), 8 * c.length);
};

export const keccakKindsOf = (width: number) =>
  fc
    .tuple(fc.integer({ min: 1, max: width / 8 - 1 }), fc.option(fc.nat(27), { nil: undefined }))
    .map(([rate, rounds]): Kind => ({
      name: 'keccak-sponge',
      rate,
      inputUnit: 'bits',
      sponge: (c) => lib.keccakSponge({ width, rate, rounds, suffix: c.domain }),
      model: plainModel(width, rate, rounds ?? fullRounds(width)),
    }));

// Their permutation calls the library, as a user's may.
export const customKinds = fc.integer({ min: 1, max: 49 }).map((rate): Kind => ({
  name: 'custom',
  rate,
  inputUnit: 'bytes',
  sponge: (c) =>
    lib.customSponge({
      permute: (state) => lib.keccakPBytes(state, 3, 400),
      state: new Uint8Array(50),
      rate,
      padding: lib.pad101(c.domain),
    }),
  model: plainModel(400, rate, 3),
}));

export const savableKinds = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom<Kind>(...ALGORITHMS) },
  { weight: 1, arbitrary: fc.constantFrom(200, 400, 800, 1600).chain(keccakKindsOf) },
);

export const allKinds = fc.oneof(
  { weight: 9, arbitrary: savableKinds },
  { weight: 1, arbitrary: customKinds },
);

export const byteKinds = allKinds.filter(({ inputUnit }) => inputUnit !== 'items');

export const stepsFor = ({ inputUnit, rate }: Kind): fc.Arbitrary<Step[]> =>
  fc.array(
    fc.record({
      call: fc.constantFrom(...CALLS[inputUnit]),
      // Text is many blocks long at a small rate, which the model is too slow for.
      data: inputsAt(rate).map((data) => (rate < 32 ? bytesOf(data).slice(0, 2 * rate + 1) : data)),
      spare: fc.nat(9),
    }),
    { maxLength: 3 },
  );

export const historiesOf = (kinds: fc.Arbitrary<Kind>): fc.Arbitrary<History> =>
  kinds.chain((kind) =>
    fc.record({ kind: fc.constant(kind), choices: choicesAt(kind.rate), steps: stepsFor(kind) }),
  );

export const histories = historiesOf(allKinds);

/** Each history with a further sample that depends on it. */
export const withEach = <T>(pasts: fc.Arbitrary<History>, samples: (kind: Kind) => fc.Arbitrary<T>) =>
  pasts.chain((history) => fc.tuple(fc.constant(history), samples(history.kind)));

const bitLengthOf = ({ data, spare }: Step) => Math.max(0, 8 * bytesOf(data).length - spare);

export const take = (s: lib.Absorbing, step: Step) =>
  step.call === 'absorbBits' ? lib.absorbBits(s, step.data, bitLengthOf(step)) : lib[step.call](s, step.data);

export const replay = ({ kind, choices, steps }: History) => steps.reduce(take, kind.sponge(choices));

function bitsOf(step: Step): Bits {
  const all = fromBytes(bytesOf(step.data));
  if (step.call === 'absorbBits') return all.slice(0, bitLengthOf(step));
  return step.call === 'absorbItem' ? encode_string(all) : all;
}

/** The bits that count towards `position`. */
export const messageOf = ({ steps }: History) =>
  concatAll(steps.filter(({ call }) => call !== 'withTrailer').map(bitsOf));

/** The reference model's output. */
export function modelOf(history: History) {
  const { kind, choices, steps } = history;
  const trailers = steps.filter(({ call }) => call === 'withTrailer').reverse();
  const parts =
    kind.inputUnit === 'items'
      ? steps.map(({ data }) => fromBytes(bytesOf(data)))
      : [messageOf(history), ...trailers.map(bitsOf)];
  return toBytes(kind.model(choices, parts));
}

/** The next `length` bytes of output, or all that is left if the output has an end. */
export function outputOf(s: lib.Sponge, length = 40) {
  const padded = s.phase === 'absorbing' ? lib.pad(s) : s;
  const end = s.params.outputLength;
  return lib.squeeze(padded, end === undefined ? length : end - padded.position)[1];
}

/** What tells one value from another. */
export const observe = (s: lib.Sponge | lib.Duplex) => ({
  phase: s.phase,
  params: s.params,
  position: s.position,
  output: s.phase === 'duplexing' ? lib.duplexing(s, '', s.params.rate)[1] : outputOf(s, s.params.rate + 9),
});
