// The bare permutation. Each side returns its state, so the states after the first run are compared.
import { permuteInPlace } from 'keccak-sponge/in-place';
import { keccakP } from 'noble-hashes-2/sha3.js';
import { randomBytes } from '../inputs';
import { rowsOn } from '../kernels';
import type { Row } from '../row';
import { timed } from '../timing';

const [state, nobleState] = [randomBytes(200), randomBytes(200)];
const words = new Uint32Array(nobleState.buffer);

/** The row on no kernel yet, since the suite `native` has it too. */
export const inPlace: Row = {
  work: '`permuteInPlace`',
  ours: timed(() => (permuteInPlace(state), state)),
  peer: "noble's `keccakP`",
  theirs: timed(() => (keccakP(words), nobleState)),
  atLeast: 2.8,
};

/** The row on WebAssembly. */
export const rows = rowsOn('wasm-simd', [inPlace]);
