// The immutable value that users hold, and the only ways in and out of it.
import { spongeError, wrongType } from '../errors/sponge-error';
import type { Engine } from './engine';
import { fingerprintOf } from './fingerprint';
import type { Trailer } from './trailer';
import type { Params, Phase, Phases } from './types';

/** The finest input that a sponge takes. `'items'` is TupleHash, in which unframed bytes would forge a border. */
export type Grain = 'bits' | 'bytes' | 'items';

/** The inside of a value. */
export interface Parts {
  phase: Phase;
  params: Params;
  position: number;
  /** Absent once the value is wiped. */
  engine: Engine | undefined;
  grain: Grain;
  /** The last `bitCount` bits of input, which wait here for the rest of their byte. */
  bits: number;
  bitCount: number;
  trailer: Trailer | undefined;
}

/** The parts of a value that is not wiped. */
export interface Live extends Parts {
  engine: Engine;
}

// The ESM and CommonJS copies open each other's values by this key. A change to `Parts` or to an engine that
// an earlier release cannot work with needs a new version here.
const PARTS: unique symbol = /* @__PURE__ */ Symbol.for('keccak-sponge.parts.v1');

// Private fields and getters make a value immutable at a third of the cost of `Object.freeze`.
class Sponge {
  readonly #parts: Parts;

  constructor(parts: Parts) {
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

  // Deep equality cannot see a private field, but it does compare tags. A tag also keeps reactive frameworks from
  // wrapping the value in a proxy, which private fields refuse.
  get [Symbol.toStringTag](): string {
    return #parts in this ? `Sponge#${fingerprintOf(this.#parts)}` : 'Sponge';
  }

  toString(): string {
    return '[object Sponge]';
  }

  toJSON(): object {
    return { phase: this.phase, params: this.params, position: this.position };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }

  [PARTS](): Parts | undefined {
    return #parts in this ? this.#parts : undefined;
  }
}

/** The parts of a value that has taken no input. */
export function freshParts(
  params: Params,
  engine: Engine,
  grain: Grain = 'bits',
  phase: Phase = 'absorbing',
): Live {
  return { phase, params, position: 0, engine, grain, bits: 0, bitCount: 0, trailer: undefined };
}

/** A copy to work on, which shares no state with the original. */
export function draftOf({ phase, params, position, engine, grain, bits, bitCount, trailer }: Live): Live {
  return { phase, params, position, engine: engine.clone(), grain, bits, bitCount, trailer };
}

/** Makes a value of a draft, which must not change afterwards. */
export function seal<P extends Phase>(draft: Live): Phases[P] {
  return new Sponge(draft) as unknown as Phases[P];
}

/** Wipes the draft of a step that threw `error`, which it returns. */
export function abandon({ engine }: Live, error: unknown): unknown {
  engine.wipe();
  return error;
}

/** The value that `step` makes of a copy of `parts`. `absorb`, `pad` and `squeeze` spare themselves the call. */
export function stepped<P extends Phase>(parts: Live, step: (draft: Live) => void): Phases[P] {
  const draft = draftOf(parts);
  try {
    step(draft);
  } catch (error) {
    throw abandon(draft, error);
  }
  return seal<P>(draft);
}

/** The parts of argument `name`, wiped or not. */
export function partsOf(caller: string, value: unknown, name = 's'): Parts {
  const parts = (value as Partial<Sponge> | null | undefined)?.[PARTS]?.();
  if (parts === undefined) throw wrongType(caller, name, 'a sponge made by this library', value);
  return parts;
}

/** The parts of argument `name`, to be read only. With no `phase`, any will do. */
export function open(caller: string, value: unknown, phase?: Phase, name = 's'): Live {
  const parts = partsOf(caller, value, name);
  checkUsable(caller, parts, name);
  if (phase !== undefined && parts.phase !== phase) throw wrongPhase(caller, name, phase, parts.phase);
  return parts as Live;
}

/** Throws if these parts are wiped. */
export function checkUsable(caller: string, { engine }: Parts, name = 's'): void {
  if (engine === undefined) throw spongeError('PHASE', caller, `${name} must be usable, got a wiped value`);
}

/** The error for a value in another phase than the one needed. */
export function wrongPhase(caller: string, name: string, expected: string, got: Phase): Error {
  const hint = expected === 'squeezing' && got === 'absorbing' ? ': call pad first' : '';
  return spongeError('PHASE', caller, `${name} must be ${expected}, got one that is ${got}${hint}`);
}

/** The error for an operation that this kind of sponge lacks. */
export function unsupported(caller: string, expected: string, { params }: Parts, name = 's'): Error {
  return spongeError('UNSUPPORTED', caller, `${name} must be ${expected}, got ${params.name}`);
}
