// What the batch functions share: their checks, and running one step for many drafts at once.
import { checkInput, type Message } from '../bytes/input';
import { copyOf, TEXT_PIECE } from '../bytes/utf8';
import { wrongType } from '../errors/sponge-error';
import { runTasks } from '../kernel/batch';
import { MAX_JOBS } from '../kernel/kernel';
import type { Task } from '../kernel/task';
import type { Runner } from './engine';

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

/** Checks an array of inputs. */
export function checkInputs(caller: string, inputs: unknown): Message[] {
  return checkEach(caller, 'inputs', inputs, (input, name) => checkInput(caller, name, input));
}

/** Encodes short text, since only bytes can wait for a batch. Long text is left to be encoded in pieces. */
export function batchable(message: Message): Message {
  return typeof message === 'string' && message.length <= TEXT_PIECE ? copyOf(message) : message;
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
