// Fair draws: one polynomial of ML-DSA, from its seed.
import { absorb, pad, shake128 } from 'keccak-sponge';
import { uniforms } from 'keccak-sponge/sample';
import * as noble from 'noble-hashes-2/sha3.js';
import { randomBytes } from '../inputs';
import { rowsOn } from '../kernels';
import type { Row } from '../row';
import { timed } from '../timing';

const [Q, COUNT] = [8_380_417, 256];
const seed = randomBytes(34);
const block = new Uint8Array(168);

// It reads a whole block at a time into one buffer, which is the peer's fastest way.
function byHand(): number[] {
  const stream = noble.shake128.create().update(seed);
  const drawn = new Array<number>(COUNT);
  for (let count = 0; count < COUNT;) {
    stream.xofInto(block);
    for (let i = 0; i < block.length && count < COUNT; i += 3) {
      const x = block[i] | (block[i + 1] << 8) | ((block[i + 2] & 0x7f) << 16);
      if (x < Q) drawn[count++] = x;
    }
  }
  return drawn;
}

const polynomial: Row = {
  work: '`uniforms`, 256 below 8,380,417',
  ours: timed(() => uniforms(pad(absorb(shake128.sponge(), seed)), Q, COUNT)[1]),
  peer: 'a loop on noble',
  theirs: timed(byHand),
  atLeast: 1.5,
};

/** On the best accelerator, as in Node, and then on WebAssembly. */
export const rows = [...rowsOn('native', [polynomial]), ...rowsOn('wasm-simd', [polynomial])];
