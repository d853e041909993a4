// The operations of STROBE 1.0.2, by their flags. With M set too, each is its meta form, for framing.
import type { CheckedInput } from '../core/bytes/input';

/** The flag of data that comes in. */
export const I = 0x01;
/** The flag of data that is the application's. */
export const A = 0x02;
/** The flag of an operation that uses the state as a cipher. */
export const C = 0x04;
/** The flag of data that travels. */
export const T = 0x08;
/** The flag of framing, as opposed to content. */
export const M = 0x10;

/** An operation that has not run yet. */
export interface Operation {
  readonly flags: number;
  /** With the flag {@link C}, the output overwrites this, so it must be an array that the call has made. */
  readonly data: CheckedInput;
  /** Whether it goes on with the latest operation, whose flags are the same. */
  readonly more: boolean;
}

/** The flags of each operation, under the name of its function. */
export const FLAGS = {
  ad: A,
  key: A | C,
  prf: I | A | C,
  sendClr: A | T,
  recvClr: I | A | T,
  sendEnc: A | C | T,
  recvEnc: I | A | C | T,
  sendMac: C | T,
  recvMac: I | C | T,
  ratchet: C,
} as const;

/** The name of an operation. */
export type Name = keyof typeof FLAGS;

/** The operation with those flags, on `data`. */
export function operation(flags: number, data: CheckedInput, more = false): Operation {
  return { flags, data, more };
}

/** meta-AD. */
export function metaAd(data: CheckedInput, more = false): Operation {
  return operation(M | FLAGS.ad, data, more);
}
