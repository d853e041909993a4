// Up to this length, a loop beats the call into the engine that `fill` is.
const SHORT = 64;

/** Zeroes a copy of something secret. */
export function zero(bytes: Uint8Array): void {
  const { length } = bytes;
  if (length > SHORT) bytes.fill(0);
  else for (let i = 0; i < length; i++) bytes[i] = 0;
}
