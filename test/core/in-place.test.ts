import { createHash } from 'node:crypto';
import { digestInto, permuteInPlace, squeezeInto } from '../../src/in-place';
import * as lib from '../../src/index';
import { onEveryBackend } from '../support/backends';
import { type Code, detached, refuses, shrunk, untyped } from '../support/core/refusals';
import { hex, noise } from '../support/core/samples';
import { fragile, WAYS_TO_VANISH } from '../support/core/vanishing';

const fixed = lib.absorb(lib.sha3_256.sponge(), 'abc');
const endless = lib.pad(lib.shake128.sponge());

onEveryBackend(() => {
  test('SHA3-256 by hand on permuteInPlace, and by the other two', () => {
    const state = new Uint8Array(200);
    state.set([0x61, 0x62, 0x63, 0x06]);
    state[135] = 0x80;
    permuteInPlace(state);
    const [whole, halves] = [new Uint8Array(32), new Uint8Array(32)];
    digestInto(fixed, whole);
    squeezeInto(squeezeInto(lib.pad(fixed), halves.subarray(0, 5)), halves.subarray(5));
    const expected = createHash('sha3-256').update('abc').digest('hex');
    expect([state.subarray(0, 32), whole, halves].map(hex)).toEqual([expected, expected, expected]);
  });
});

const wiped = lib.pad(fixed);
lib.wipe(wiped);

test.each<[Code, string, number, (view: Uint8Array) => unknown]>([
  ['RANGE', 'permuteInPlace: state', 0, (view) => permuteInPlace(view)],
  ['RANGE', 'permuteInPlace: state', 199, (view) => permuteInPlace(view)],
  ['RANGE', 'permuteInPlace: state', 201, (view) => permuteInPlace(view)],
  ['RANGE', 'permuteInPlace: state', 800, (view) => permuteInPlace(new Uint32Array(view.buffer))],
  ['RANGE', 'permuteInPlace: rounds', 200, (view) => permuteInPlace(view, 256)],
  ['INPUT', 'permuteInPlace: rounds', 200, (view) => permuteInPlace(view, untyped('24'))],
  ['OPTION', 'permuteInPlace: takes', 200, (view) => [view].forEach(permuteInPlace)],
  ['RANGE', "digestInto: output's length", 31, (view) => digestInto(fixed, view)],
  ['RANGE', "digestInto: output's length", 33, (view) => digestInto(fixed, view)],
  ['PHASE', 'digestInto: s', 32, (view) => digestInto(lib.squeeze(lib.pad(fixed), 1)[0], view)],
  ['PHASE', 'digestInto: s', 32, (view) => digestInto(untyped(lib.duplex({ rate: 8 })), view)],
  ['PHASE', 'digestInto: s', 32, (view) => digestInto(wiped, view)],
  ['INPUT', 'digestInto: s', 32, (view) => digestInto(untyped({}), view)],
  ['OPTION', 'digestInto: takes', 32, (view) => untyped(digestInto)(endless, view, 16)],
  ['RANGE', "squeezeInto: output's length", 33, (view) => squeezeInto(lib.pad(fixed), view)],
  ['PHASE', 'squeezeInto: s', 32, (view) => squeezeInto(untyped(fixed), view)],
  ['PHASE', 'squeezeInto: s', 32, (view) => squeezeInto(wiped, view)],
  ['OPTION', 'squeezeInto: takes', 32, (view) => untyped(squeezeInto)(endless, view, 16)],
])('%s from "%s" on %d bytes writes nothing', (code, start, size, call) => {
  const view = noise(size);
  refuses(() => call(view), code, start);
  expect(view).toEqual(noise(size));
});

test('what is no readable view is refused', () => {
  for (const view of [...detached(), ...shrunk(), 'text', [0], undefined, null].map(untyped)) {
    refuses(() => permuteInPlace(view), 'INPUT', 'permuteInPlace: state');
    refuses(() => digestInto(endless, view), 'INPUT', 'digestInto: output');
    refuses(() => squeezeInto(endless, view), 'INPUT', 'squeezeInto: output');
  }
});

describe.each<[string, (s: lib.Absorbing, view: Uint8Array) => unknown]>([
  ['digestInto', digestInto],
  ['squeezeInto', (s, view) => squeezeInto(lib.pad(s), view)],
])('%s under a custom permutation', (name, call) => {
  /** Runs `effect` at the third permutation, by when two bytes have been squeezed. */
  function customThat(effect: () => void) {
    let count = 0;
    const permute = (state: Uint8Array) => (++count === 3 && effect(), state);
    return lib.customSponge({ permute, state: noise(4), rate: 1 });
  }

  test('that throws writes nothing', () => {
    const view = noise(8, 1);
    expect(() =>
      call(
        customThat(() => JSON.parse('')),
        view,
      ),
    ).toThrow(SyntaxError);
    expect(view).toEqual(noise(8, 1));
  });

  test.each(WAYS_TO_VANISH)('refuses an output that %s', (way) => {
    const { data, vanish } = fragile(way);
    refuses(() => call(customThat(vanish), data), 'INPUT', `${name}: a buffer`);
    expect(Object.values(data).filter((byte) => byte !== 7)).toEqual([]);
  });
});
