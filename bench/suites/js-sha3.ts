// Each call of the newest js-sha3.
import * as original from 'js-sha3';
import * as ours from 'keccak-sponge/js-sha3';
import { KIB, randomBytes } from '../inputs';
import { rowsOn } from '../kernels';
import { type Calls, eachCall } from '../stand-ins';

const [BYTE, SHORT, MESSAGE, LONG] = [1, 16, 64, 16 * KIB].map((size) => randomBytes(size));
const LIST = Array.from(MESSAGE);
const TEXT = 'transfer(address,uint256)';
const LONG_TEXT = 'Съешь ещё этих булок, then some more. '.repeat(300);

const CALLS: Calls<typeof original> = {
  '16 KiB': (m) => () => m.keccak256(LONG),
  '64 B': (m) => () => m.keccak256(MESSAGE),
  'an array of 64 numbers': (m) => () => m.keccak256(LIST),
  'short text': (m) => () => m.keccak256(TEXT),
  'long text': (m) => () => m.keccak256(LONG_TEXT),
  '`array` of 64 B': (m) => () => `${m.keccak256.array(MESSAGE)[31]}`,
  '`arrayBuffer` of 64 B': (m) => () => m.keccak256.arrayBuffer(MESSAGE),
  'SHAKE128 to 1 KiB': (m) => () => m.shake128(MESSAGE, 8 * KIB),
  'cSHAKE128 of 64 B': (m) => () => m.cshake128(MESSAGE, 256, '', TEXT),
  'KMAC256 of 64 B': (m) => () => m.kmac256(SHORT, MESSAGE, 256, ''),
  'TupleHash128 of three items': (m) => () => m.tuplehash128([SHORT, TEXT, MESSAGE], 256, ''),
  'ParallelHash128 of 16 KiB': (m) => () => m.parallelhash128(LONG, KIB, 256, ''),
  '`create`, `update` of 64 B, `hex`': (m) => () => m.keccak256.create().update(MESSAGE).hex(),
  '1,000 × `create`': (m) => () => {
    let hash = m.keccak256.create();
    for (let i = 1; i < 1000; i++) hash = m.keccak256.create();
    return hash.hex();
  },
  '1,000 × `update` of 1 B': (m) => () => updated(m.keccak256.create(), BYTE),
  '1,000 × `update` of 16 B': (m) => () => updated(m.keccak256.create(), SHORT),
  '1,000 × `update` of 3 characters': (m) => () => updated(m.keccak256.create(), 'abc'),
  '1,000 × `update` of 25 characters': (m) => () => updated(m.keccak256.create(), TEXT),
  '1,000 × `update` of 16 B, TupleHash': (m) => () => updated(m.tuplehash128.create(256, ''), SHORT),
  '1,000 × `update` of 16 B, ParallelHash': (m) => () =>
    updated(m.parallelhash128.create(KIB, 256, ''), SHORT),
  '`hex` once more'(m) {
    const hash = m.keccak256.update(MESSAGE);
    return () => hash.hex();
  },
};

function updated(hash: original.Hasher, message: original.Message): string {
  for (let i = 0; i < 1000; i++) hash.update(message);
  return hash.hex();
}

const [long, ...others] = eachCall('/js-sha3, ', CALLS, ours, 'js-sha3', original);

/** Keccak-256 unless a row names another, on WebAssembly. */
export const rows = rowsOn('wasm-simd', [{ ...long, atLeast: 5 }, ...others]);
