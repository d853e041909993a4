// The immutable values of /strobe and /merlin. They are here because `wipe` takes them, and `exportState` refuses them.
import { spongeError, tagOf, wrongType } from '../bytes/errors';
import { opaque, saltedFingerprint } from './equality';
import { checkNotWiped } from './value';

/** A STROBE exchange so far. It is immutable, and as secret as any key in it. Using it to encrypt two different messages throws. */
export interface Strobe {
  readonly kind: 'Strobe';
}

/** A Merlin transcript. It is immutable and holds no secret, so to fork it is just to use it twice. */
export interface Transcript {
  readonly kind: 'Transcript';
}

/** A prover's generator, which is as secret as its witnesses. A draw returns the next generator, and a second draw from this one throws. */
export interface TranscriptRng {
  readonly kind: 'TranscriptRng';
}

/** Which of the three a value is. */
export type StrobeKind = (Strobe | Transcript | TranscriptRng)['kind'];

/** What the core needs of the mutable state inside such a value. src/strobe/ defines the rest. */
export interface WipeableState {
  readonly isWiped: boolean;
  wipe(): void;
  fingerprint(salt: Uint8Array): string;
}

// It is built like the class in value.ts.
const StrobeValue = /* @__PURE__ */ opaque(
  class StrobeValue<Kind extends StrobeKind> {
    readonly #kind: Kind;
    readonly #state: WipeableState;

    /** Nothing else may hold `state`. */
    constructor(kind: Kind, state: WipeableState) {
      this.#kind = kind;
      this.#state = state;
    }

    static stateOf(value: unknown): WipeableState | undefined {
      return typeof value === 'object' && value !== null && #state in value ? value.#state : undefined;
    }

    get kind(): Kind {
      return this.#kind;
    }

    toString(): string {
      return `[object ${this.kind}]`;
    }

    toJSON(): object {
      return { kind: this.kind };
    }

    equalityTag(): string {
      if (!(#state in this)) return 'Strobe';
      return `${this.#kind}#${saltedFingerprint(this, (salt) => this.#state.fingerprint(salt))}`;
    }
  },
);

/** Makes a value of `state`, which nothing else may hold. */
export function wrapStrobe<Kind extends StrobeKind>(
  kind: Kind,
  state: WipeableState,
): { readonly kind: Kind } {
  return new StrobeValue(kind, state);
}

/** The state of `value`, if that is one of the three. It may be wiped. */
export function strobeStateOf(value: unknown): WipeableState | undefined {
  return StrobeValue.stateOf(value);
}

/** The state of the argument `name`, which must be a value of that kind, and not wiped. */
export function checkStrobeValue(
  caller: string,
  name: string,
  kind: StrobeKind,
  value: unknown,
): WipeableState {
  const state = StrobeValue.stateOf(value);
  if (state !== undefined && (value as Strobe).kind === kind) {
    checkNotWiped(caller, state, name);
    return state;
  }
  const isFromAnotherCopy = tagOf(value) === kind && !(value instanceof StrobeValue);
  if (!isFromAnotherCopy) throw wrongType(caller, name, `a ${kind} made by this library`, value);
  throw spongeError(
    'INPUT',
    caller,
    `${name} must be a ${kind} from this copy of keccak-sponge, got one from another copy`,
  );
}
