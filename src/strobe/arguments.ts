// The public forms of STROBE's operations, with the checks of their arguments.
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import { spongeError, wrongType } from '../core/bytes/errors';
import { type CheckedInput, checkInput, type Input } from '../core/bytes/input';
import { checkLength } from '../core/bytes/numbers';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import { zero } from '../core/bytes/secrets';
import { copyOf } from '../core/bytes/utf8';
import { type Strobe, wrapStrobe } from '../core/sponge/strobe-value';
import { FLAGS, M, type Name, operation } from './operations';
import { recordEncryption } from './reuse';
import { unwrap } from './state';

type Call<Argument, Result> = (s: Strobe, argument: Argument, options?: unknown) => Result;

/** Checks the options and the value, and returns the function that runs the operation on them. */
export function checkOperation(
  name: Name,
  s: unknown,
  options: unknown,
  data?: CheckedInput,
): (data: CheckedInput) => Strobe {
  const takesMore = name !== 'recvMac';
  const given = readOptions(name, options, takesMore ? ['meta', 'more'] : ['meta'], [data]);
  const flags = FLAGS[name] | (checkSwitch(name, 'meta', given.meta) ? M : 0);
  const more = takesMore && checkSwitch(name, 'more', given.more);
  const state = unwrap(name, 's', 'Strobe', s);
  if (more && flags !== state.lastFlags) {
    const problem = `more must follow the same operation, ${nameOf(flags)}, got it after ${nameOf(state.lastFlags)}`;
    throw spongeError('PHASE', name, problem);
  }
  return (bytes) => {
    const next = state.after([operation(flags, bytes, more)]);
    if (name === 'sendEnc') recordEncryption(state, next, bytes as Uint8Array);
    return wrapStrobe('Strobe', next);
  };
}

/** An operation that only reads its data. */
export function withoutOutput(name: Name): Call<Input, Strobe> {
  return function mix(s, data, options) {
    refuseExtraOptions(name, arguments, 3);
    const message = checkInput(name, 'data', data);
    return checkOperation(name, s, options, message)(message);
  };
}

/** An operation that turns a copy of its data into its output. */
export function overData(name: Name): Call<Input, readonly [Strobe, Bytes]> {
  return function cipher(s, data, options) {
    refuseExtraOptions(name, arguments, 3);
    const message = checkInput(name, 'data', data);
    const run = checkOperation(name, s, options, message);
    const output = copyOf(message);
    return [run(output), output];
  };
}

/** An operation that turns so many zeros into its output. */
export function overZeros(name: Name): Call<number, readonly [Strobe, Bytes]> {
  return function draw(s, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const size = checkLength(name, length);
    const run = checkOperation(name, s, options);
    const output = new ByteArray(size);
    return [run(output), output];
  };
}

/** The same operation, whose output is zeroed and dropped. */
export function discardingOutput<Argument>(
  call: Call<Argument, readonly [Strobe, Bytes]>,
): Call<Argument, Strobe> {
  return (...args) => {
    const [next, output] = call(...args);
    zero(output);
    return next;
  };
}

function checkSwitch(caller: string, name: string, value: unknown = false): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(caller, name, 'a boolean', value);
}

function nameOf(flags: number): string {
  const name = (Object.keys(FLAGS) as Name[]).find((each) => FLAGS[each] === (flags & ~M));
  return flags & M ? `meta ${name}` : `${name}`;
}
