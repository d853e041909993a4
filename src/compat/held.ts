import { spongeError } from '../core/bytes/errors';

/** The state of a stand-in. */
export interface Copyable<T> {
  /** An equal state that goes its own way. */
  copy(): T;
  /** What deep equality compares. With none, a state equals only itself. */
  readonly [Symbol.toStringTag]?: string | undefined;
}

interface Cell<T> {
  readonly state: T;
  readonly serial: number;
  /** Handles of an earlier generation are stale. */
  generation: number;
}

let nextSerial = 0;

/**
 * An immutable handle on a state that changes in place. Its holder takes a new handle for each change, which a
 * reactive framework notices. If a copy of the holder still has the old one, using that is an error, not a wrong hash.
 */
export class Held<T extends Copyable<T>> {
  readonly #cell: Cell<T>;
  readonly #generation: number;

  private constructor(cell: Cell<T>, generation: number) {
    this.#cell = cell;
    this.#generation = generation;
  }

  /** The first handle on `state`. */
  static of<T extends Copyable<T>>(state: T): Held<T> {
    return new Held({ state, serial: nextSerial++, generation: 0 }, 0);
  }

  // Proxies and deep copies leave an object with a tag of its own as it is.
  get [Symbol.toStringTag](): string {
    return #cell in this ? (this.#cell.state[Symbol.toStringTag] ?? `State#${this.#cell.serial}`) : 'State';
  }

  /** The state, to be read. */
  read(): T {
    if (this.#generation >= this.#cell.generation) return this.#cell.state;
    const got = 'one that shares its state with a copy, which has gone on';
    throw spongeError('PHASE', 'keccak-sponge', `a hash must own its state, got ${got}`);
  }

  /** The handle that is to take this one's place. */
  next(): Held<T> {
    this.read();
    return new Held(this.#cell, this.#generation + 1);
  }

  /** The state, to be changed. Earlier handles are stale from now on. */
  take(): T {
    this.#cell.generation = this.#generation;
    return this.#cell.state;
  }

  /** A handle on a copy of the state. */
  copy(): Held<T> {
    return Held.of(this.read().copy());
  }
}
