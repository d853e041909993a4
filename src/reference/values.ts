// The values that callers of `strobe` and `merlin` hold. All three kinds are STROBE states, and must not mix.
import { wrongType } from './arguments';
import { type Bits, toBytes } from './bits';
import type { StrobeState } from './strobe';

/** @inline */
type Kind = 'Strobe' | 'Transcript' | 'TranscriptRng';

/**
 * An immutable value of one kind. Unlike the library's own, it shows its state in a log.
 *
 * @inline
 */
export type Value<K extends Kind> = { readonly kind: K };

/**
 * The next value, and the bytes that came out on the way to it.
 *
 * @inline
 */
export type Step<K extends Kind> = readonly [Value<K>, ReturnType<Uint8Array['slice']>];

/** Only a value that was made here counts, whatever another object looks like. */
const STATES = /* @__PURE__ */ new WeakMap<object, StrobeState>();

/** A value that holds `state`. */
export function toValue<K extends Kind>(kind: K, state: StrobeState): Value<K> {
  // The state is also a property, so that deep equality tells two values apart.
  const value = Object.freeze({ kind, state: Object.freeze({ ...state, S: Object.freeze([...state.S]) }) });
  STATES.set(value, value.state);
  return value;
}

/** The same for a state that comes with an output. */
export function toStep<K extends Kind>(kind: K, [state, output]: readonly [StrobeState, Bits]): Step<K> {
  return [toValue(kind, state), toBytes(output)];
}

/** The state in a value, which must be of this kind. */
export function readValue<K extends Kind>(
  caller: string,
  name: string,
  kind: K,
  value: Value<K>,
): StrobeState {
  const state = STATES.get(value);
  if (state && value.kind === kind) return state;
  throw wrongType(caller, name, `a ${kind} of keccak-sponge/reference`, value);
}
