// The values of /strobe and /merlin. The root entry only tells them from sponges, to wipe them and to refuse them.
import type { StrobeParts } from '../machine/strobe';

/** A STROBE exchange so far. It is immutable, and as secret as any key in it. It encrypts one message at most. */
export interface Strobe {
  readonly kind: 'Strobe';
}

/** A Merlin transcript. It is immutable and holds no secret, so to fork it is just to use it twice. */
export interface Transcript {
  readonly kind: 'Transcript';
}

/** A prover's generator, which is as secret as its witnesses. It draws once, and gives the next generator. */
export interface TranscriptRng {
  readonly kind: 'TranscriptRng';
}

/** Any of the three. */
export type Protocol = Strobe | Transcript | TranscriptRng;

/** The inside of one that may be wiped, and then has no engine. */
export type ProtocolRemains = Omit<StrobeParts, 'engine'> & Partial<Pick<StrobeParts, 'engine'>>;

/** The key of the method that gives the inside of one. */
export const PROTOCOL_PARTS: unique symbol = /* @__PURE__ */ Symbol();

/** The inside of `value`, if it is one of the three. */
export function protocolPartsOf(value: unknown): ProtocolRemains | undefined {
  return (value as { [PROTOCOL_PARTS]?: () => ProtocolRemains | undefined } | null)?.[PROTOCOL_PARTS]?.();
}
