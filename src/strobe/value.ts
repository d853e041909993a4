// The immutable value behind all three kinds, and the only ways in and out of it. sponge/value.ts gives the reasons.
import { wrongType } from '../errors/sponge-error';
import { equalityTag } from '../machine/fingerprint';
import { checkUsable, type Remains } from '../machine/parts';
import type { StrobeParts } from '../machine/strobe';
import { type Protocol, PROTOCOL_PARTS, protocolPartsOf, type ProtocolRemains } from '../sponge/protocol';

type Kind = Protocol['kind'];

class Value<K extends Kind> {
  readonly #kind: K;
  readonly #parts: ProtocolRemains;

  constructor(kind: K, parts: ProtocolRemains) {
    this.#kind = kind;
    this.#parts = parts;
  }

  get kind(): K {
    return this.#kind;
  }

  get [Symbol.toStringTag](): string {
    return #parts in this ? `${this.#kind}#${equalityTag(this, asSponge(this.#parts))}` : 'Strobe';
  }

  toString(): string {
    return `[object ${this.kind}]`;
  }

  toJSON(): object {
    return { kind: this.kind };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }

  [PROTOCOL_PARTS](): ProtocolRemains | undefined {
    return #parts in this ? this.#parts : undefined;
  }
}

/** Parts with the same state, whose params hold all else that decides the value's future. */
function asSponge({ engine, begin, role, last }: ProtocolRemains): Remains {
  const params = { name: [begin, role, last].join(), width: 1600, rate: engine?.shape.rate ?? 0 };
  const position = engine?.offset ?? 0;
  return {
    phase: 'duplexing',
    params,
    position,
    engine,
    grain: 'bytes',
    bits: 0,
    bitCount: 0,
    trailer: undefined,
  };
}

/** Makes a value of parts that no other has. */
export function seal<K extends Kind>(kind: K, parts: StrobeParts): { readonly kind: K } {
  return new Value(kind, parts);
}

/** The parts of argument `name`, which must be a usable value of that kind. */
export function open(caller: string, name: string, kind: Kind, value: unknown): StrobeParts {
  const parts = protocolPartsOf(value);
  if (parts === undefined || (value as Protocol).kind !== kind) {
    throw wrongType(caller, name, `a ${kind} made by this library`, value);
  }
  checkUsable(caller, parts, name);
  return parts;
}
