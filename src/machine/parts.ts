// The inside of a value, which can only be read, and its draft, which alone can be stepped.
import { spongeError } from '../errors/sponge-error';
import type { ReadonlyState } from '../kernel/state';
import type { Engine, Sealed } from './engines/engine';
import type { TreeEngine } from './engines/tree';
import { observer } from './observer';
import type { Params } from './params';
import type { Use } from './strobe';
import type { Trailer } from './trailer';

/** The finest input that a sponge takes. `'items'` is TupleHash, in which unframed bytes would forge a border. */
export type Grain = 'bits' | 'bytes' | 'items';

/** A copy of a value's parts that belongs to one call or one stand-in, which changes it in place. */
export interface Draft {
  phase: 'absorbing' | 'squeezing' | 'duplexing';
  params: Params;
  position: number;
  engine: Engine;
  grain: Grain;
  /** The last `bitCount` bits of input, which wait here for the rest of their byte. */
  bits: number;
  bitCount: number;
  trailer: Trailer | undefined;
}

/** The inside of a value that may be wiped, and then has no engine. */
export interface Remains extends Readonly<Omit<Draft, 'engine'>> {
  readonly engine: Sealed<Engine> | undefined;
}

/** The inside of a usable value. */
export interface Parts extends Remains {
  readonly engine: Sealed<Engine>;
}

/** Changes a draft, on behalf of the public function `caller`. Its argument is already checked. */
export type Step<Argument> = (caller: string, draft: Draft, argument: Argument) => void;

/** A draft that has taken no input. It takes over `engine`. */
export function freshDraft(
  params: Params,
  engine: Engine,
  grain: Grain = 'bits',
  phase: Draft['phase'] = 'absorbing',
  trailer?: Trailer,
): Draft {
  return { phase, params, position: 0, engine, grain, bits: 0, bitCount: 0, trailer };
}

/** A copy to work on, which shares no state with the original. */
export function draftOf({ phase, params, position, engine, grain, bits, bitCount, trailer }: Parts): Draft {
  const copy = engine.clone();
  observer?.copied(engine, copy);
  return { phase, params, position, engine: copy, grain, bits, bitCount, trailer };
}

/** What `step` makes of a copy of `parts`. If it throws, the copy is wiped. */
export function stepped<Argument>(
  caller: string,
  parts: Parts,
  step: Step<Argument>,
  argument: Argument,
): Draft {
  const draft = draftOf(parts);
  try {
    step(caller, draft, argument);
  } catch (error) {
    draft.engine.wipe();
    throw error;
  }
  return draft;
}

/** Zeroes a value's state, which nothing else ever changes. */
export function wipeValue(parts: Partial<Remains>): void {
  const own = parts as Partial<Draft> & { use?: Use | undefined };
  const { engine, use } = own;
  // The value is unusable before any of it changes, so a wipe that is cut off cannot leave another valid state.
  own.engine = undefined;
  own.trailer = undefined;
  own.bits = 0;
  engine?.wipe();
  if (use) {
    own.use = undefined;
    // No encryption reaches a zeroed state, so a value that shares this record still refuses.
    use.reached?.wipe();
  }
}

/** Throws if these parts are wiped. */
export function checkUsable<P extends Partial<Remains>>(
  caller: string,
  parts: P,
  name = 's',
): asserts parts is P & { readonly engine: NonNullable<P['engine']> } {
  if (parts.engine === undefined)
    throw spongeError('PHASE', caller, `${name} must be usable, got a wiped value`);
}

// No message that fits in memory takes the position from here to its limit, so a fused operation need not count.
const FAR_FROM_THE_LIMIT = 4e15;

/** The one state of a sponge that a single operation can take from here to its output. */
export function fusibleState({ engine, phase, bitCount, position }: Parts): ReadonlyState | undefined {
  const isFusible = phase === 'absorbing' && bitCount === 0 && position < FAR_FROM_THE_LIMIT;
  return isFusible && engine.kind === 'plain' && observer === undefined ? engine : undefined;
}

/** The engine of a tree hash. Throws for any other sponge. */
export function treeOf(caller: string, draft: Draft): TreeEngine;
export function treeOf(caller: string, parts: Parts): Sealed<TreeEngine>;
export function treeOf(caller: string, parts: Parts): Sealed<TreeEngine> {
  if (parts.engine.kind === 'tree') return parts.engine;
  throw unsupported(caller, 'a tree hash (ParallelHash or KT)', parts);
}

/** The error for an operation that this kind of sponge lacks. */
export function unsupported(caller: string, expected: string, { params }: Remains, name = 's'): Error {
  return spongeError('UNSUPPORTED', caller, `${name} must be ${expected}, got ${params.name}`);
}
