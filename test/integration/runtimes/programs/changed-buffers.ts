// Arrays whose memory has gone, passed straight to the addon. Hosts differ in what they tell it of those.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import * as K from '../../../../src/core/backend/kernel';
import { ENCRYPT, type NativeKernels } from '../../../../src/core/backend/native/addon';

// So large that the host gives the pages back, and a stale address or length would crash.
const SIZE = 16 << 20;
const CHUNK = 1024;
const REFUSED = /the addon refused its arguments/;

const Resizable = ArrayBuffer as unknown as new (
  size: number,
  options: { maxByteLength: number },
) => ArrayBuffer & { resize(size: number): void };

const sha3 = (data: Uint8Array): Buffer => createHash('sha3-256').update(data).digest();

function detached(): Uint8Array {
  const view = new Uint8Array(SIZE).fill(7).subarray(CHUNK);
  structuredClone(view.buffer, { transfer: [view.buffer] });
  return view;
}

function shrunk(size: number, offset: number, length?: number): Uint8Array {
  const buffer = new Resizable(SIZE, { maxByteLength: SIZE });
  const view = new Uint8Array(buffer, offset, length).fill(7);
  buffer.resize(size);
  return view;
}

/** A table whose first jobs are each SHA3-256, with their digests end to end at `DATA`. */
function table(count: number): ArrayBuffer {
  const words = new Int32Array(K.MEMORY_SIZE / 4);
  for (let job = 0; job < count; job++) {
    const fields = [
      [K.STATE, K.ZERO_STATE],
      [K.RATE, 136],
      [K.SUFFIX, 0x06],
      [K.OUTPUT, K.DATA + 32 * job],
      [K.OUTPUT_LENGTH, 32],
    ];
    for (const [field, value] of fields) words[(K.JOBS + job * K.JOB_SIZE + field) / 4] = value;
  }
  return words.buffer;
}

/** The addon must see just the bytes that are left: none, or the start of a view that follows its buffer's size. */
export function checkChangedBuffers({ runOn, runOnChunks, runOnBlocks }: NativeKernels): void {
  const expectDigests = (view: Uint8Array, left: Uint8Array): void => {
    for (const count of [1, 3]) {
      const memory = table(count);
      runOn(memory, 24, ...Array<Uint8Array>(count).fill(view));
      assert.deepEqual(Buffer.from(memory, K.DATA, 32 * count), Buffer.alloc(32 * count, sha3(left)));
    }
  };
  // With no rounds, blocks of one byte leave the XOR of all so far.
  const encrypt = (data: Uint8Array, memory = table(0)): void =>
    runOnBlocks(memory, 0, K.DATA, 3, 4, ENCRYPT, data);
  const sevens = (length: number): Uint8Array => new Uint8Array(length).fill(7);

  for (const gone of [detached(), shrunk(0, 0), shrunk(CHUNK, 0, SIZE), shrunk(CHUNK, SIZE / 2)]) {
    expectDigests(gone, sevens(0));
    assert.throws(() => runOnChunks(table(1), 24, gone, CHUNK, new Uint8Array(SIZE / 32)), REFUSED);
    assert.throws(() => encrypt(gone), REFUSED);
    // Each chunk's part of an empty output is empty.
    runOnChunks(table(1), 24, sevens(4 * CHUNK), CHUNK, gone);
  }

  const shorter = shrunk(3 * CHUNK, CHUNK);
  expectDigests(shorter, sevens(2 * CHUNK));
  const output = shrunk(64, 0);
  runOnChunks(table(1), 24, shorter, CHUNK, output);
  assert.deepEqual(Buffer.from(output), Buffer.alloc(64, sha3(sevens(CHUNK))));
  assert.throws(() => runOn(detached().buffer as ArrayBuffer, 24, sevens(CHUNK)), REFUSED);
  encrypt(shorter);
  assert.deepEqual(Buffer.from(shorter), Buffer.alloc(2 * CHUNK, Uint8Array.of(7, 0)));
  assert.throws(() => encrypt(sevens(CHUNK), detached().buffer as ArrayBuffer), REFUSED);
}
