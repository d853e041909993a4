// The guards of arguments that are arrays.
import { tagOf, wrongType } from '../errors/sponge-error';
import { checkInput, isBytesLike, type Message } from './input';
import { vanished } from './sizes';

/** Whether `value` can be a list of inputs. A string or a byte array is iterable too, but is one input. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') return false;
  return Array.isArray(value) || (!isBytesLike(value) && tagOf(value) !== 'String');
}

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
  // Grown by `push`, this would cost a large batch a twentieth of its time.
  const lengths = new Array<number>(Array.isArray(inputs) ? inputs.length : 0);
  let count = 0;
  const messages = checkEach(caller, 'inputs', inputs, (input, name) => {
    const message = checkInput(caller, name, input);
    lengths[count++] = message.length;
    return message;
  });
  for (let i = 0; i < messages.length; i++) if (messages[i].length !== lengths[i]) throw vanished(caller);
  return messages;
}
