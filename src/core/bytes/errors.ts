// The errors that the library throws. `caller` is the name of the public function that got the bad argument.

/** What went wrong. Later releases may add codes. */
export type SpongeErrorCode =
  | 'ERR_SPONGE_INPUT'
  | 'ERR_SPONGE_OPTION'
  | 'ERR_SPONGE_PHASE'
  | 'ERR_SPONGE_UNSUPPORTED'
  | 'ERR_SPONGE_RANGE'
  | 'ERR_SPONGE_FORMAT'
  | 'ERR_SPONGE_AUTH';

/** A `TypeError` or `RangeError` from this library. Its text never shows a message, a key or a state. */
export interface SpongeError extends Error {
  readonly code: SpongeErrorCode;
}

/** Tells this library's errors from all others, whichever realm or copy of the library threw them. */
export function isSpongeError(error: unknown): error is SpongeError {
  if (tagOf(error) !== 'Error') return false;
  const { code } = error as { code?: unknown };
  return typeof code === 'string' && code.startsWith('ERR_SPONGE_');
}

/** Makes the error with the code `ERR_SPONGE_<kind>`. */
export function spongeError(
  kind: 'INPUT' | 'OPTION' | 'PHASE' | 'UNSUPPORTED' | 'RANGE' | 'FORMAT' | 'AUTH',
  caller: string,
  problem: string,
): SpongeError {
  const ErrorClass = kind === 'RANGE' || kind === 'FORMAT' || kind === 'AUTH' ? RangeError : TypeError;
  return Object.assign(new ErrorClass(`${caller}: ${problem}`), { code: `ERR_SPONGE_${kind}` as const });
}

/** The error for an argument of the wrong type. It names only the type, since the value may be a secret. */
export function wrongType(caller: string, name: string, expected: string, value: unknown): SpongeError {
  const type = value === null ? 'null' : typeof value === 'object' ? tagOf(value) : typeof value;
  return spongeError('INPUT', caller, `${name} must be ${expected}, got ${type}`);
}

/** The name of a value's built-in type, such as `Uint8Array`. Unlike `instanceof`, it works across realms. */
export function tagOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // A sponge's tag ends in `#` and a fingerprint of its state, which error messages must not show.
  return tag.includes('#') ? tag.split('#')[0] : tag;
}
