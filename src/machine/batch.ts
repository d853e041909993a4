// One step for many drafts at once, so that their tasks share the kernel.
import type { Bytes, Message } from '../bytes/input';
import { keeping } from '../bytes/sizes';
import { TEXT_PIECE } from '../bytes/text-pieces';
import { copyOf } from '../bytes/utf8';
import { zero } from '../bytes/zero';
import { advanceEach, statesAtOnce } from '../kernel/dispatch';
import type { Task } from '../kernel/seam';
import { absorb } from './absorbing';
import type { Runner } from './engines/engine';
import { observer } from './observer';
import { checkUsable, type Draft, draftOf, type Parts } from './parts';
import { outputFor, pad, squeeze } from './squeezing';

export { statesAtOnce };

/** The most drafts or tasks that wait at once. */
export const MOST_WAITING = 256;

/**
 * Returns `use` of a draft of each of `opened`. If that throws, the drafts are wiped. A user's code may have run, and
 * wiped one, since they were opened.
 */
export function usingDrafts<T>(caller: string, opened: readonly Parts[], use: (drafts: Draft[]) => T): T {
  for (const parts of opened) checkUsable(caller, parts, 'each sponge');
  const drafts = opened.map(draftOf);
  try {
    return use(drafts);
  } catch (error) {
    wipeEach(drafts);
    throw error;
  }
}

/** Zeroes the state of each draft. */
export function wipeEach(drafts: readonly Draft[]): void {
  for (const { engine } of drafts) engine.wipe();
}

/** Returns `run()`. A custom permutation among `sponges` must leave the `messages` that still wait as they are. */
export function keepingFrom<T>(
  caller: string,
  sponges: readonly Parts[],
  messages: readonly Message[],
  run: () => T,
): T {
  return sponges.some(({ params }) => params.name === 'custom') ? keeping(caller, messages, run) : run();
}

/** Absorbs `messages[i]` into `drafts[i]`. */
export function absorbEach(caller: string, drafts: readonly Draft[], messages: readonly Message[]): void {
  const copies: Uint8Array[] = [];
  const absorbOne = (draft: Draft, run: Runner, index: number): void => {
    let message = messages[index];
    // Only bytes can wait for a batch. Long text is left to be encoded in pieces.
    if (typeof message === 'string' && message.length <= TEXT_PIECE) copies.push((message = copyOf(message)));
    absorb(caller, draft, message, run);
  };
  try {
    keepingFrom(caller, drafts, messages, () => together(drafts, absorbOne));
  } finally {
    copies.forEach(zero);
  }
}

/** Pads each draft. */
export function padEach(caller: string, drafts: readonly Draft[]): void {
  together(drafts, (draft, run) => pad(caller, draft, run));
}

/** Squeezes `length` bytes from each draft. */
export function squeezeEach(caller: string, drafts: readonly Draft[], length: number): Bytes[] {
  const outputs = drafts.map((draft) => outputFor(caller, draft, length));
  together(drafts, (draft, run, index) => squeeze(caller, draft, outputs[index], run));
  return outputs;
}

/** Steps each draft. The tasks that `step` hands to `run` are run together, and all are done on return. */
function together(drafts: readonly Draft[], step: (draft: Draft, run: Runner, index: number) => void): void {
  const tasks: Task[] = [];
  const run: Runner = (task) => {
    // An observer reads each output at once.
    if (tasks.push(task) === MOST_WAITING || observer) advanceEach(tasks.splice(0));
  };
  drafts.forEach((draft, index) => step(draft, run, index));
  advanceEach(tasks);
}
