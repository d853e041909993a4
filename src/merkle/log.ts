// The immutable log that users hold.
import { wrongType } from '../core/bytes/errors';
import { fingerprintOf, opaque, saltedFingerprint, spongeFingerprint } from '../core/sponge/equality';
import { unwrap } from '../core/sponge/value';
import type { Absorbing } from '../index';
import { sizeOf, type Subtree } from './subtrees';

/** An append-only list of entries, of which it keeps only the hashes. It is an immutable value, which only this library can make. */
export interface Log {
  /** The number of entries. */
  readonly size: number;
  /** This keeps a head, which also has a size, from passing for a log. */
  readonly [Symbol.toStringTag]: `Log${string}`;
}

/** What a log holds. Its versions share the sponge, which no user can reach. */
export interface LogState {
  readonly s: Absorbing;
  readonly subtrees: readonly Subtree[];
}

const LogValue = /* @__PURE__ */ opaque(
  class Log {
    readonly size: number;
    readonly #state: LogState;

    constructor(state: LogState) {
      this.size = sizeOf(state.subtrees);
      this.#state = state;
      Object.freeze(this);
    }

    static stateOf(value: unknown): LogState | undefined {
      return typeof value === 'object' && value !== null && #state in value ? value.#state : undefined;
    }

    toString(): string {
      return '[object Log]';
    }

    toJSON(): object {
      return { size: this.size };
    }

    equalityTag(): string {
      if (!(#state in this)) return 'Log';
      const { s, subtrees } = this.#state;
      const roots = subtrees.map(({ root }) => root);
      const fingerprint = (salt: Uint8Array): string =>
        `${spongeFingerprint(unwrap('Log', s), salt)},${fingerprintOf([salt, ...roots], [])}`;
      return `Log#${saltedFingerprint(this, fingerprint)}`;
    }
  },
);

/** Makes a value of `state`. */
export function wrapLog(state: LogState): Log {
  return new LogValue(state) as unknown as Log;
}

/** The state of the argument `log`. */
export function unwrapLog(caller: string, log: unknown): LogState {
  const state = LogValue.stateOf(log);
  if (state !== undefined) return state;
  const expected = 'from empty or append (between threads or copies of the library, send its leafHashes)';
  throw wrongType(caller, 'log', expected, log);
}
