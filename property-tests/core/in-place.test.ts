// Each function writes what its pure twin returns, into any view, and changes nothing else.
import fc from 'fast-check';
import { digestInto, permuteInPlace, squeezeInto } from '../../src/in-place';
import * as lib from '../../src/index';
import * as reference from '../../src/reference';
import { histories, observe, replay, withEach } from '../../test/support/core/histories';
import { law } from '../../test/support/core/laws';
import { joined, lengthsAt, noise, statesOf } from '../../test/support/core/samples';

const GUARD = noise(16, 9);

const places = fc.record({
  View: fc.constantFrom(Uint8Array, DataView, Int8Array, Uint32Array, BigUint64Array),
  Memory: fc.constantFrom(ArrayBuffer, SharedArrayBuffer),
  offset: fc.nat(8),
});

type Place = typeof places extends fc.Arbitrary<infer T> ? T : never;

/** Lends `write` a view of `bytes` between guards. Returns its result, and the bytes with their guards. */
function within<T>({ View, Memory, offset }: Place, bytes: Uint8Array, write: (view: ArrayBufferView) => T) {
  const unit = 'BYTES_PER_ELEMENT' in View ? View.BYTES_PER_ELEMENT : 1;
  const [Class, size] = bytes.length % unit === 0 ? [View, unit] : [Uint8Array, 1];
  const start = offset - (offset % size);
  const all = new Uint8Array(new Memory(start + bytes.length + 2 * GUARD.length), start);
  all.set(joined([GUARD, bytes, GUARD]));
  const result = write(new (Class as any)(all.buffer, start + GUARD.length, bytes.length / size));
  return [result, joined([all])];
}

const guarded = (bytes: Uint8Array) => joined([GUARD, bytes, GUARD]);
const lengths = ({ rate }: { rate: number }) =>
  fc.oneof({ weight: 9, arbitrary: lengthsAt(rate) }, fc.constant(33_000));

law(
  'permuteInPlace is the Keccak-p of the reference model',
  fc.tuple(places, statesOf(1600), fc.constantFrom(undefined, 0, 1, 12, 23, 24, 25)),
  ([place, state, rounds]) => within(place, lib.stateToBytes(state), (view) => permuteInPlace(view, rounds)),
  ([, state, rounds]) => [undefined, guarded(lib.stateToBytes(reference.keccakP(state, rounds)))],
  0.5,
);

const samples = fc
  .tuple(places, withEach(histories, lengths), fc.nat(300))
  .map(([place, [history, wanted], read]) => {
    const s = replay(history);
    // A custom permutation is too slow for a long output.
    return { place, s, read, wanted: s.params.name === 'custom' ? wanted % 500 : wanted };
  });

law(
  'digestInto is digest, before and after pad',
  samples.map((sample) => ({ ...sample, s: sample.read % 2 ? sample.s : lib.pad(sample.s) })),
  ({ place, s, wanted }) =>
    within(place, noise(s.params.outputLength ?? wanted), (view) => (digestInto(s, view), observe(s))),
  ({ s, wanted }) => [observe(s), guarded(lib.digest(s, s.params.outputLength ?? wanted))],
  0.5,
);

law(
  'squeezeInto is squeeze, from any position',
  samples.map(({ place, s, read, wanted }) => {
    const { outputLength = Infinity } = s.params;
    const [rest] = lib.squeeze(lib.pad(s), read % (outputLength + 1));
    return { place, rest, length: Math.min(wanted, outputLength - rest.position) };
  }),
  ({ place, rest, length }) =>
    within(place, noise(length), (view) => [squeezeInto(rest, view), rest].map(observe)),
  ({ rest, length }) => {
    const [next, bytes] = lib.squeeze(rest, length);
    return [[next, rest].map(observe), guarded(bytes)];
  },
  0.5,
);
