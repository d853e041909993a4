// What the batch functions share: their checks, and running one step for many drafts at once.
import { checkInput, type Message } from '../bytes/input';
import { keeping, vanished } from '../bytes/sizes';
import { TEXT_PIECE } from '../bytes/text-pieces';
import { copyOf } from '../bytes/utf8';
import { zero } from '../bytes/zero';
import { wrongType } from '../errors/sponge-error';
import { runTasks } from '../kernel/batch';
import { MAX_JOBS } from '../kernel/kernel';
import type { Task } from '../kernel/task';
import { feed } from './draft';
import type { Runner } from './engine';
import { checkUsable, draftOf, type Live, type Parts } from './value';

/** Checks that argument `name` is an array, and checks each element under its own name. */
export function checkEach<T>(
  caller: string,
  name: string,
  values: unknown,
  check: (value: unknown, name: string) => T,
): T[] {
  if (!Array.isArray(values)) throw wrongType(caller, name, 'an array', values);
  const checked = new Array<T>(values.length);
  let index = 0;
  try {
    for (; index < checked.length; index++) checked[index] = check(values[index], name);
  } catch (error) {
    // A name for each element would cost a tenth of its hash, so only the one that fails is checked again by name.
    check(values[index], `${name}[${index}]`);
    throw error;
  }
  return checked;
}

/** Checks an array of inputs. An element may be a getter, which must leave those before it as they are. */
export function checkInputs(caller: string, inputs: unknown): Message[] {
  const lengths: number[] = [];
  const messages = checkEach(caller, 'inputs', inputs, (input, name) => {
    const message = checkInput(caller, name, input);
    lengths.push(message.length);
    return message;
  });
  for (let i = 0; i < messages.length; i++) if (messages[i].length !== lengths[i]) throw vanished(caller);
  return messages;
}

/** Copies of the parts of sponges that were opened before a user's code last ran, and may since have been wiped. */
export function draftsOf(caller: string, opened: readonly Parts[]): Live[] {
  for (const parts of opened) checkUsable(caller, parts, 'each sponge');
  return (opened as readonly Live[]).map(draftOf);
}

/** Returns `run()`. A custom permutation among `sponges` must leave the `messages` that still wait as they are. */
export function keepingFrom<T>(
  caller: string,
  sponges: readonly Live[],
  messages: readonly Message[],
  run: () => T,
): T {
  return sponges.some(({ params }) => params.name === 'custom') ? keeping(caller, messages, run) : run();
}

/** Absorbs `messages[i]` into `drafts[i]`. */
export function feedTogether(caller: string, drafts: readonly Live[], messages: readonly Message[]): void {
  const copies: Uint8Array[] = [];
  try {
    together(drafts, (draft, run, index) => {
      let message = messages[index];
      // Only bytes can wait for a batch. Long text is left to be encoded in pieces.
      if (typeof message === 'string' && message.length <= TEXT_PIECE)
        copies.push((message = copyOf(message)));
      feed(caller, draft, message, run);
    });
  } finally {
    copies.forEach(zero);
  }
}

/** Returns `use(drafts)`. If that throws, the drafts are wiped. */
export function usingDrafts<T>(drafts: Live[], use: (drafts: Live[]) => T): T {
  try {
    return use(drafts);
  } catch (error) {
    for (const { engine } of drafts) engine.wipe();
    throw error;
  }
}

/** Maps `step` over `items`. The tasks that it hands to `run` are run together, and all are done on return. */
export function together<T, R>(items: readonly T[], step: (item: T, run: Runner, index: number) => R): R[] {
  const tasks: Task[] = [];
  const run: Runner = (task) => {
    if (tasks.push(task) === MAX_JOBS) runTasks(tasks.splice(0));
  };
  const results = items.map((item, index) => step(item, run, index));
  runTasks(tasks);
  return results;
}
