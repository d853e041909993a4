// Values that the library never passes to the addon.
import { MEMORY_SIZE } from '../../../../src/core/backend/kernel';

// ES2024, which the project's types leave out.
type Resizable = ArrayBuffer & { resize(size: number): void };
const ResizableBuffer = ArrayBuffer as unknown as new (
  size: number,
  options: { maxByteLength: number },
) => Resizable;

function trap(): never {
  throw new Error('The addon ran JavaScript, which could have detached a buffer.');
}

/** What is right for no argument. */
export const NEVER_RIGHT: readonly unknown[] = [
  ...[undefined, null, true, '', '12', 12n, Symbol('odd'), [], [new Uint8Array(8)], {}, trap],
  ...[
    NaN,
    Infinity,
    -Infinity,
    -1,
    -(2 ** 32),
    0.5,
    1.5,
    -0.5,
    Number.MIN_VALUE,
    2 ** 53,
    2 ** 63,
    2 ** 64,
    1e300,
  ],
  ...[Int8Array, Uint8ClampedArray, Uint16Array, Int32Array, Float64Array, BigUint64Array].map(
    (Type) => new Type(64),
  ),
  new DataView(new ArrayBuffer(MEMORY_SIZE)),
  Object(12),
  Object.create(Uint8Array.prototype),
  Object.create(ArrayBuffer.prototype),
  Object.defineProperties({}, { valueOf: { get: trap }, length: { get: trap }, byteLength: { get: trap } }),
  new Proxy(new Uint8Array(64), { get: trap }),
];

/** Whole numbers on both sides of each limit. */
export const NUMBERS: readonly number[] = [
  ...[-0, 0, 1, 200, 201, 255, 256, 257, 65536, 65537, 2 ** 21, 2 ** 21 + 1],
  ...[2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER],
];

/** Buffers that hold or held `content`, and views of them: detached, shrunk, shared and empty. */
export function oddBuffers(content: Uint8Array): (ArrayBufferLike | Uint8Array)[] {
  const size = content.length;
  const withViews = (buffer: ArrayBufferLike): (ArrayBufferLike | Uint8Array)[] => {
    new Uint8Array(buffer).set(content);
    // Views of a length that follows the buffer's, and of a fixed one.
    return [
      buffer,
      new Uint8Array(buffer),
      new Uint8Array(buffer, 8),
      new Uint8Array(buffer, 0, size),
      new Uint8Array(buffer, size - 64, 64),
    ];
  };
  const shrunk = [0, 4, 4096, size / 2].flatMap((left) => {
    const buffer = new ResizableBuffer(size, { maxByteLength: size });
    const values = withViews(buffer);
    buffer.resize(left);
    return values;
  });
  const buffer = new ArrayBuffer(size);
  const detached = withViews(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return [
    ...shrunk,
    ...detached,
    ...withViews(new SharedArrayBuffer(size)),
    new ArrayBuffer(0),
    new Uint8Array(0),
    Buffer.alloc(64),
  ];
}
