import type { Task } from '../../kernel/seam';
import type { CustomEngine } from './custom';
import type { HmacEngine } from './hmac';
import type { PlainEngine } from './plain';
import type { TreeEngine } from './tree';

/** What makes one kind of sponge differ from another. It changes in place, so it belongs to one value alone. */
export type Engine = PlainEngine | TreeEngine | HmacEngine | CustomEngine;

/** Runs a task later, with others. Until it has run, nothing else may touch the task's engine. */
export type Runner = (task: Task) => void;

/** What every engine does. Given a `run`, it may leave its last task to that, which is how a batch shares the kernel. */
export interface Steps {
  clone(): Engine;
  absorb(bytes: Uint8Array, run?: Runner): void;
  /** Ends the input with its last `bitCount` bits, from 0 to 7, which are the value `bits`. */
  pad(bits: number, bitCount: number, run?: Runner): void;
  squeeze(output: Uint8Array, run?: Runner): void;
  /** Lends to `take` copies of the states that still matter, in one form however they came about. */
  show(take: (bytes: Uint8Array) => void, isAbsorbing: boolean): void;
  wipe(): void;
}

/** An engine that can be read and cloned, and not changed. */
export type Sealed<E> = E extends Steps
  ? { readonly [Key in keyof E as Reader<Key, E[Key]>]: Sealed<E[Key]> }
  : E extends number[]
    ? readonly number[]
    : E;

// Methods are left out unless they are named here, so a new one is taken to change its engine.
type Reader<Key, Member> = Member extends (...args: never) => unknown ? Extract<Key, 'clone' | 'show'> : Key;
