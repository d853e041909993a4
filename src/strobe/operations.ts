// The operations of STROBE 1.0.2, by their flags. Each has a twin for framing, with M set.
import type { Message } from '../bytes/input';
import { A, C, I, M, type Operation, started, type StrobeParts, T } from '../machine/strobe';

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
export function operation(flags: number, data: Message, more = false): Operation {
  return { flags, data, more };
}

/** meta-AD. */
export function metaAd(data: Message, more = false): Operation {
  return operation(M | FLAGS.ad, data, more);
}

/** An exchange starts with meta-AD of its protocol's name. `name` is what the testing kit calls it. */
export function exchange(
  name: string,
  strength: number,
  protocol: Message,
  then: readonly Operation[] = [],
): StrobeParts {
  return started(name, strength, [metaAd(protocol), ...then]);
}
