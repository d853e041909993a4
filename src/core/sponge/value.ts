// The immutable sponge that users hold. `wrap` makes one of a state, and `unwrap` checks one and gives its state to read.
import { spongeError, tagOf, wrongType } from '../bytes/errors';
import { opaque, saltedFingerprint, spongeFingerprint } from './equality';
import type { Immutable } from './modes/mode';
import type { Params } from './params';
import type { SpongeState } from './state';
import type { Absorbing, Phase, Phases } from './types';

// A private field and getters make a value immutable at a third of the cost of `Object.freeze`.
const Sponge = /* @__PURE__ */ opaque(
  class Sponge {
    readonly #state: SpongeState;

    constructor(state: SpongeState) {
      this.#state = state;
    }

    static stateOf(value: unknown): SpongeState | undefined {
      return typeof value === 'object' && value !== null && #state in value ? value.#state : undefined;
    }

    get phase(): Phase {
      return this.#state.phase;
    }

    get params(): Params {
      return this.#state.params;
    }

    get position(): number {
      return this.#state.position;
    }

    toString(): string {
      return '[object Sponge]';
    }

    toJSON(): object {
      return { phase: this.phase, params: this.params, position: this.position };
    }

    equalityTag(): string {
      // Tools also read the tag of the prototype, which has no state.
      if (!(#state in this)) return 'Sponge';
      return `Sponge#${saltedFingerprint(this, (salt) => spongeFingerprint(this.#state, salt))}`;
    }
  },
);

/** Makes a value of `state`. Nothing else may hold that state, and only `wipe` changes it from here on. */
export function wrap<P extends Phase>(state: SpongeState): Phases[P] {
  return new Sponge(state) as unknown as Phases[P];
}

/** The state of the argument `name`, which must be a sponge that is not wiped, and in `phase` if that is given. */
export function unwrap(caller: string, value: unknown, phase?: Phase, name = 's'): Immutable<SpongeState> {
  const state = Sponge.stateOf(value);
  if (state === undefined) throw notASponge(caller, name, value);
  if (state.isWiped) throw wiped(caller, name);
  if (phase !== undefined && state.phase !== phase) throw wrongPhase(caller, name, phase, state.phase);
  return state;
}

/** {@link unwrap}, for a sponge that must take bare bytes. Only TupleHash's do not. */
export function unwrapForBytes(caller: string, value: unknown, name = 's'): Immutable<SpongeState> {
  const state = unwrap(caller, value, 'absorbing', name);
  if (state.inputUnit !== 'items') return state;
  throw unsupported(
    caller,
    'a sponge that takes unframed bytes (for TupleHash, use absorbItem)',
    state,
    name,
  );
}

/** The mutable state of the argument `name`, which may be wiped already. */
export function unwrapToWipe(caller: string, value: unknown, name = 's'): SpongeState {
  const state = Sponge.stateOf(value);
  if (state === undefined) throw notASponge(caller, name, value);
  return state;
}

/** An equal sponge with a state of its own, which stays usable when `s` is wiped. `s` must take bare bytes. */
export function cloneOf(caller: string, s: Absorbing, name?: string): Absorbing {
  return wrap<'absorbing'>(unwrapForBytes(caller, s, name).copy());
}

/** Throws if the state of the argument `name` is wiped. */
export function checkNotWiped(caller: string, state: { readonly isWiped: boolean }, name = 's'): void {
  if (state.isWiped) throw wiped(caller, name);
}

/** The error for a value in another phase than the one needed. */
export function wrongPhase(caller: string, name: string, expected: string, got: Phase): Error {
  const hint = expected === 'squeezing' && got === 'absorbing' ? ': call pad first' : '';
  return spongeError('PHASE', caller, `${name} must be ${expected}, got one that is ${got}${hint}`);
}

/** The error for an operation that this kind of sponge lacks. */
export function unsupported(
  caller: string,
  expected: string,
  { params }: Immutable<SpongeState>,
  name = 's',
): Error {
  return spongeError('UNSUPPORTED', caller, `${name} must be ${expected}, got ${params.name}`);
}

function wiped(caller: string, name: string): Error {
  return spongeError('PHASE', caller, `${name} must be usable, got a wiped value`);
}

function notASponge(caller: string, name: string, value: unknown): Error {
  const isFromAnotherCopy = tagOf(value) === 'Sponge' && !(value instanceof Sponge);
  if (!isFromAnotherCopy) return wrongType(caller, name, 'a sponge made by this library', value);
  const got = 'one from another copy: pass it through exportState and importState';
  return spongeError('INPUT', caller, `${name} must be a sponge from this copy of keccak-sponge, got ${got}`);
}
