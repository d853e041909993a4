// Up to this length, a loop beats the call into the engine that `fill` is.
const SHORT = 64;

/** Zeroes a copy of something secret. */
export function zero(bytes: Uint8Array): void {
  const { length } = bytes;
  if (length > SHORT) bytes.fill(0);
  else for (let i = 0; i < length; i++) bytes[i] = 0;
}

/** Returns `use(copy)`, and zeroes `copy` even if that throws. */
export function zeroingAfter<T>(copy: Uint8Array, use: (copy: Uint8Array) => T): T {
  try {
    return use(copy);
  } finally {
    zero(copy);
  }
}
