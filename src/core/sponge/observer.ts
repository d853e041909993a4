// The hook through which the testing kit sees what is hashed. Outside the kit there is no observer, and each `observer?.`
// in the core does nothing.
import type { Bytes } from '../bytes/arrays';
import type { CheckedInput } from '../bytes/input';
import type { Pieces } from '../bytes/pieces';
import type { Immutable, Mode } from './modes/mode';

/** What an algorithm puts around its message: encoded keys, customization strings and lengths. */
export interface Framing {
  readonly start: Immutable<Mode>;
  readonly prefix: Pieces;
  readonly trailer: Pieces;
}

/**
 * Is told of each step. A sponge is identified by its mode, since no two share one. An observer must copy any bytes that it
 * keeps, and must call no public function, since scratch memory may be claimed.
 */
export interface Observer {
  /** A whole hash ran in one call. */
  hashed(name: string, framing: Framing, message: Pieces, output: Bytes): void;
  /** An algorithm made a sponge. */
  started(mode: Immutable<Mode>, framing: Framing): void;
  copied(original: Immutable<Mode>, copy: Immutable<Mode>): void;
  /** It absorbed a message, or only the low `bitCount` bits of one byte. */
  absorbed(mode: Immutable<Mode>, message: CheckedInput, bitCount?: number): void;
  /** It will absorb this after the message, and before any earlier trailer. */
  gotTrailer(mode: Immutable<Mode>, message: CheckedInput): void;
  /** Its input is complete, and all that it squeezes from here on is one output. */
  padded(mode: Immutable<Mode>): void;
  squeezed(mode: Immutable<Mode>, name: string, output: Uint8Array): void;
}

/** The current observer, if any. */
export let observer: Observer | undefined;

/** Sets {@link observer}. */
export function setObserver(next: Observer | undefined): void {
  observer = next;
}
