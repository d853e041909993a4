// Records every array and state that the library makes. It must load before the library does, which reads
// `Uint8Array` once.
/* eslint-disable @typescript-eslint/no-require-imports -- The order of loading is the point. */
let made: ArrayLike<number>[] | undefined;

const record = <T extends ArrayLike<number>>(array: T) => (made?.push(array), array);

const Real = Uint8Array;
const of = (...bytes: number[]) => record(Real.of(...bytes));
globalThis.Uint8Array = new Proxy(Real, {
  construct: (_, args) => record(Reflect.construct(Real, args) as Uint8Array),
  get: (_, key) => (key === 'of' ? of : Reflect.get(Real, key)),
});
require('../../../src/core/bytes/arrays');
globalThis.Uint8Array = Real;

const { KeccakMode } = require('../../../src/core/sponge/modes/keccak');

/** Starts recording, and returns the function that stops it. */
function track() {
  const arrays: ArrayLike<number>[] = (made = []);
  const { slice } = Real.prototype;
  Real.prototype.slice = function (start, end) {
    return record(slice.call(this, start, end));
  };
  Object.defineProperty(KeccakMode.prototype, 'words', {
    configurable: true,
    set(first: number[]) {
      let words = record(first);
      Object.defineProperty(this, 'words', {
        get: () => words,
        set: (next) => (words = record(next)),
        enumerable: true,
      });
    },
  });
  return () => {
    made = undefined;
    delete KeccakMode.prototype.words;
    Reflect.deleteProperty(Real.prototype, 'slice');
    return arrays;
  };
}

/** The byte arrays, and the words of each state, that were made while `call` ran. */
export function madeDuring(call: () => void) {
  const stop = track();
  try {
    call();
    return stop();
  } finally {
    stop();
  }
}

/** The same, for a call that is asynchronous. */
export function madeUntilSettled(call: () => Promise<unknown>) {
  const stop = track();
  return call().then(stop).finally(stop);
}
