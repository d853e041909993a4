// The immutable value that users hold, and the only ways in and out of it.
import { spongeError, tagOf, wrongType } from '../errors/sponge-error';
import { equalityTag } from '../machine/fingerprint';
import type { Params } from '../machine/params';
import { checkUsable, type Draft, draftOf, type Parts, type Remains, unsupported } from '../machine/parts';
import { OpaqueValue } from './opaque';
import type { Absorbing, Phase, Phases } from './types';

// Private fields and getters make a value immutable at a third of the cost of `Object.freeze`.
class Sponge extends OpaqueValue {
  readonly #parts: Remains;

  constructor(parts: Remains) {
    super();
    this.#parts = parts;
  }

  get phase(): Phase {
    return this.#parts.phase;
  }

  get params(): Params {
    return this.#parts.params;
  }

  get position(): number {
    return this.#parts.position;
  }

  protected equalityTag(): string {
    return #parts in this ? `Sponge#${equalityTag(this, this.#parts)}` : 'Sponge';
  }

  override toString(): string {
    return '[object Sponge]';
  }

  toJSON(): object {
    return { phase: this.phase, params: this.params, position: this.position };
  }

  static partsOf(value: unknown): Remains | undefined {
    return typeof value === 'object' && value !== null && #parts in value ? value.#parts : undefined;
  }
}

/** Makes a value of a draft, which must not change afterwards. */
export function seal<P extends Phase>(draft: Draft): Phases[P] {
  return new Sponge(draft) as unknown as Phases[P];
}

/** The parts of argument `name`, wiped or not. */
export function partsOf(caller: string, value: unknown, name = 's'): Remains {
  const parts = Sponge.partsOf(value);
  if (parts !== undefined) return parts;
  if (tagOf(value) !== 'Sponge' || value instanceof Sponge)
    throw wrongType(caller, name, 'a sponge made by this library', value);
  const got = 'one from another copy: pass it through exportState and importState';
  throw spongeError('INPUT', caller, `${name} must be a sponge from this copy of keccak-sponge, got ${got}`);
}

/** The parts of argument `name`. With no `phase`, any will do. */
export function open(caller: string, value: unknown, phase?: Phase, name = 's'): Parts {
  const parts = partsOf(caller, value, name);
  checkUsable(caller, parts, name);
  if (phase !== undefined && parts.phase !== phase) throw wrongPhase(caller, name, phase, parts.phase);
  return parts;
}

/** The parts of a sponge that takes unframed bytes. */
export function openForBytes(caller: string, s: unknown, name = 's'): Parts {
  const parts = open(caller, s, 'absorbing', name);
  if (parts.grain !== 'items') return parts;
  throw unsupported(
    caller,
    'a sponge that takes unframed bytes (for TupleHash, use absorbItem)',
    parts,
    name,
  );
}

/** An equal sponge with a state of its own, which stays usable when `s` is wiped. It takes unframed bytes. */
export function cloneOf(caller: string, s: Absorbing): Absorbing {
  return seal<'absorbing'>(draftOf(openForBytes(caller, s)));
}

/** The error for a value in another phase than the one needed. */
export function wrongPhase(caller: string, name: string, expected: string, got: Phase): Error {
  const hint = expected === 'squeezing' && got === 'absorbing' ? ': call pad first' : '';
  return spongeError('PHASE', caller, `${name} must be ${expected}, got one that is ${got}${hint}`);
}
