// The immutable value that users hold, and the only ways in and out of it.
import { spongeError, wrongType } from '../errors/sponge-error';
import { equalityTag } from '../machine/fingerprint';
import type { Params } from '../machine/params';
import { checkUsable, type Draft, draftOf, type Parts, type Remains, unsupported } from '../machine/parts';
import type { Absorbing, Phase, Phases } from './types';

// Copies of the library, of either format and any version, open each other's values by this key. So the fields of
// parts, engines, shapes, tasks and schemes keep their names. A change that an earlier release cannot work with needs
// a new version here.
const PARTS: unique symbol = /* @__PURE__ */ Symbol.for('keccak-sponge.parts.v1');

// A bundler keeps a class with a computed key, used or not, unless a pure call makes it.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The type is the class.
function spongeClass() {
  // Private fields and getters make a value immutable at a third of the cost of `Object.freeze`.
  return class Sponge {
    readonly #parts: Remains;

    constructor(parts: Remains) {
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
      return #parts in this ? `Sponge#${equalityTag(this, this.#parts)}` : 'Sponge';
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

    [PARTS](): Remains | undefined {
      return #parts in this ? this.#parts : undefined;
    }
  };
}

const Sponge = /* @__PURE__ */ spongeClass();

/** Makes a value of a draft, which must not change afterwards. */
export function seal<P extends Phase>(draft: Draft): Phases[P] {
  return new Sponge(draft) as unknown as Phases[P];
}

/** The parts of argument `name`, wiped or not. */
export function partsOf(caller: string, value: unknown, name = 's'): Remains {
  const parts = (value as Partial<InstanceType<typeof Sponge>> | null | undefined)?.[PARTS]?.();
  if (parts === undefined) throw wrongType(caller, name, 'a sponge made by this library', value);
  return parts;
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
