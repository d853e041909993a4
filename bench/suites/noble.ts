// Each call of the newest noble, which is its fastest.
import { sha3_256, shake128 } from 'keccak-sponge';
import { toNoble } from 'keccak-sponge/noble';
import * as ours from 'keccak-sponge/noble/sha3';
import { pbkdf2 } from 'noble-hashes-2/pbkdf2.js';
import * as newest from 'noble-hashes-2/sha3.js';
import { KIB, randomBytes } from '../inputs';
import { rowsOn } from '../kernels';
import { type Calls, eachCall } from '../stand-ins';

type Noble = typeof newest;

const [BYTE, SHORT, MESSAGE, LONG] = [1, 16, 64, 16 * KIB].map((size) => randomBytes(size));

// A call that is too short to time alone is repeated, on one hash whose result is then compared.
const HASH_CALLS: Calls<Pick<Noble, 'sha3_256' | 'shake128'>> = {
  'SHA3-256 of 64 B': (m) => () => m.sha3_256(MESSAGE),
  'SHA3-256 of 16 KiB': (m) => () => m.sha3_256(LONG),
  'SHAKE128 to 840 B': (m) => () => m.shake128(MESSAGE, { dkLen: 840 }),
  '`create`, `update` of 64 B, `digest`': (m) => () => m.sha3_256.create().update(MESSAGE).digest(),
  '`update` of 16 KiB': (m) => () => m.sha3_256.create().update(LONG).digest(),
  '1,000 × `update` of 1 B': (m) => () => updated(m.sha3_256.create(), BYTE),
  '1,000 × `update` of 16 B': (m) => () => updated(m.sha3_256.create(), SHORT),
  '1,000 × `xofInto` of 3 B': (m) => () => squeezed(m.shake128.create(), new Uint8Array(3)),
  '1,000 × `xofInto` of 168 B': (m) => () => squeezed(m.shake128.create(), new Uint8Array(168)),
  '1,000 × `xof` of 16 B': (m) => () => {
    const hash = m.shake128.create();
    for (let i = 1; i < 1000; i++) hash.xof(16);
    return hash.xof(16);
  },
  '1,000 × `create` and `destroy`': (m) => () => {
    let hash = m.sha3_256.create();
    for (let i = 1; i < 1000; i++, hash = m.sha3_256.create()) hash.destroy();
    return hash.digest();
  },
  '1,000 × `clone`': (m) => () => {
    let hash = m.sha3_256.create().update(LONG.subarray(0, 200));
    for (let i = 0; i < 1000; i++) hash = hash.clone();
    return hash.digest();
  },
  '1,000 × `_cloneInto`': (m) => () => {
    const [hash, target] = [m.sha3_256.create().update(LONG.subarray(0, 200)), m.sha3_256.create()];
    for (let i = 0; i < 1000; i++) hash._cloneInto(target);
    return target.digest();
  },
  '`pbkdf2` of 1,000 rounds': (m) => () => pbkdf2(m.sha3_256, SHORT, SHORT, { c: 1000 }),
};

const ALL_CALLS: Calls<Noble> = {
  ...HASH_CALLS,
  '`keccakP`'({ keccakP }) {
    const state = randomBytes(200);
    const words = new Uint32Array(state.buffer);
    return () => (keccakP(words), state);
  },
  '`new Keccak` of 12 rounds on 64 B': (m) => () =>
    new m.Keccak(168, 0x1f, 32, true, 12).update(MESSAGE).digest(),
};

function updated(hash: ReturnType<Noble['sha3_256']['create']>, data: Uint8Array): Uint8Array {
  for (let i = 0; i < 1000; i++) hash.update(data);
  return hash.digest();
}

function squeezed(hash: newest.Keccak, output: Uint8Array): Uint8Array {
  for (let i = 0; i < 1000; i++) hash.xofInto(output);
  return output;
}

const converted = { sha3_256: toNoble(sha3_256), shake128: toNoble(shake128) };

/** Both ways into noble, on WebAssembly. */
export const rows = rowsOn('wasm-simd', [
  ...eachCall('/noble/sha3, ', ALL_CALLS, ours as unknown as Noble, 'noble', newest),
  ...eachCall('`toNoble`, ', HASH_CALLS, converted as unknown as Noble, 'noble', newest),
]);
