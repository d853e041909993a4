// The one hook through which the testing kit sees what is hashed. With no observer, a call site is one test of a variable.
import type { Bytes, Message } from '../bytes/input';
import type { Pieces } from '../bytes/pieces';
import type { Engine, Sealed } from './engines/engine';
import type { Params } from './params';

/** What a plan puts around its message: keys, customization strings and lengths. */
export interface Setup {
  readonly start: { readonly shape: Pick<Params, 'rate' | 'leafSize'> };
  readonly input: Pieces;
  readonly trailer: Pieces;
}

/**
 * Hears of each step. An engine stands for its value or draft, since no two share one. Bytes are only lent. Scratch
 * memory may be claimed meanwhile, so an observer calls no public function.
 */
export interface Observer {
  /** A whole hash in one call. */
  hashed(name: string, setup: Setup, message: Pieces, output: Bytes): void;
  began(engine: Sealed<Engine>, setup: Setup): void;
  copied(original: Sealed<Engine>, copy: Sealed<Engine>): void;
  /** It took a message, or just the low `bitCount` bits of one byte. */
  took(engine: Sealed<Engine>, message: Message, bitCount?: number): void;
  /** It will take this last, before any earlier trailer. */
  trailed(engine: Sealed<Engine>, message: Message): void;
  /** Its input is complete, and all that it gives from here on is one output. */
  ended(engine: Sealed<Engine>): void;
  gave(engine: Sealed<Engine>, name: string, output: Uint8Array): void;
}

/** While there is one, values take no shortcut, so that each step is heard of in one place. */
export let observer: Observer | undefined;

/** Sets {@link observer}. */
export function observeWith(next: Observer | undefined): void {
  observer = next;
}
