import { permuteInPlace } from 'keccak-sponge/in-place';
import { keccakP } from 'noble-hashes-2/sha3.js';
import type { Case } from '../case';
import { randomBytes } from '../inputs';
import { onWebAssembly } from '../kernels';
import { race } from '../timing';

/** The bare permutation. Each side returns its state, so the states after the first run are compared. */
export function* rows(): Iterable<Case> {
  const [state, nobleState] = [randomBytes(200), randomBytes(200)];
  const words = new Uint32Array(nobleState.buffer);
  yield race({
    work: '`permuteInPlace`',
    peer: "noble's `keccakP`",
    ours() {
      permuteInPlace(state);
      return state;
    },
    theirs() {
      keccakP(words);
      return nobleState;
    },
    atLeast: 2.8,
  });
}

/** The suite `native` has the same rows on the accelerator. */
export const cases = onWebAssembly(rows);
