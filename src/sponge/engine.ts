import type { Task } from '../kernel/task';

/** Runs a task, at once or with others later. Until it has run, nothing else may touch the task's engine. */
export type Runner = (task: Task) => void;

/**
 * What makes one kind of sponge differ from another. An engine changes in place, so it belongs to one value
 * alone: each public function clones it, advances the clone, and seals that in a new value.
 *
 * Given a `run`, an engine may leave its last step to it, which is how a batch shares the kernel.
 */
export interface Engine {
  readonly kind: 'plain' | 'tree' | 'hmac' | 'custom';
  clone(): Engine;
  absorb(bytes: Uint8Array, run?: Runner): void;
  /** Ends the input with its last `bitCount` bits, from 0 to 7, which are the value `bits`. */
  pad(bits: number, bitCount: number, run?: Runner): void;
  squeeze(output: Uint8Array, run?: Runner): void;
  /** Lends to `take` the states that still matter, in one form however they came about. */
  show(take: (bytes: Uint8Array) => void, isAbsorbing: boolean): void;
  wipe(): void;
}
