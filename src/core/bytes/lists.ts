// The checks of arguments that are lists.
import { tagOf, wrongType } from './errors';
import { type CheckedInput, checkInput, isBytesLike } from './input';
import { inputChanged } from './sizes';

/** Whether `value` can be a list of inputs. A string or a byte array is iterable too, but is one input. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') return false;
  return Array.isArray(value) || (!isBytesLike(value) && tagOf(value) !== 'String');
}

/** Checks that the argument `name` is an array, and maps `check` over it. An error names the element, as `name[3]`. */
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
    // Building a name for every element would slow a batch by a tenth, so only the one that failed gets its name.
    check(values[index], `${name}[${index}]`);
    throw error;
  }
  return checked;
}

/** Checks an array of inputs. An element may be a getter, which must not resize the elements before it. */
export function checkInputs(caller: string, inputs: unknown): CheckedInput[] {
  const lengths = new Array<number>(Array.isArray(inputs) ? inputs.length : 0);
  let count = 0;
  const messages = checkEach(caller, 'inputs', inputs, (input, name) => {
    const message = checkInput(caller, name, input);
    lengths[count++] = message.length;
    return message;
  });
  for (let i = 0; i < messages.length; i++) if (messages[i].length !== lengths[i]) throw inputChanged(caller);
  return messages;
}
