// The checks that STROBE's operations share.
import { ByteArray, type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { copyOf } from '../bytes/utf8';
import { zero } from '../bytes/zero';
import { checkLength } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';
import { M, operated } from '../machine/strobe';
import type { Strobe } from '../sponge/protocol';
import { FLAGS, type Name, operation } from './operations';
import { noteEncryption } from './reuse';
import { open, seal } from './value';

type Call<Argument, Result> = (s: Strobe, argument: Argument, options?: unknown) => Result;

/** Checks the options and the value, and returns the function that runs the operation on them. */
export function stepOf(name: Name, s: unknown, options: unknown, data?: Message): (data: Message) => Strobe {
  const takesMore = name !== 'recvMac';
  const given = readOptionsBeside(name, options, takesMore ? ['meta', 'more'] : ['meta'], data);
  const flags = FLAGS[name] | (checkSwitch(name, 'meta', given.meta) ? M : 0);
  const more = takesMore && checkSwitch(name, 'more', given.more);
  const parts = open(name, 's', 'Strobe', s);
  if (more && flags !== parts.last) {
    const problem = `more must follow the same operation, ${nameOf(flags)}, got it after ${nameOf(parts.last)}`;
    throw spongeError('PHASE', name, problem);
  }
  return (bytes) => {
    const next = operated(parts, [operation(flags, bytes, more)]);
    if (name === 'sendEnc') noteEncryption(parts, next, bytes as Uint8Array);
    return seal('Strobe', next);
  };
}

/** An operation that only reads its data. */
export function mixing(name: Name): Call<Input, Strobe> {
  return function mix(s, data, options) {
    refuseExtraOptions(name, arguments, 3);
    const message = checkInput(name, 'data', data);
    return stepOf(name, s, options, message)(message);
  };
}

/** An operation that turns a copy of its data into its output. */
export function onData(name: Name): Call<Input, readonly [Strobe, Bytes]> {
  return function cipher(s, data, options) {
    refuseExtraOptions(name, arguments, 3);
    const message = checkInput(name, 'data', data);
    const step = stepOf(name, s, options, message);
    const output = copyOf(message);
    return [step(output), output];
  };
}

/** An operation that turns so many zeros into its output. */
export function onZeros(name: Name): Call<number, readonly [Strobe, Bytes]> {
  return function draw(s, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const size = checkLength(name, length);
    const step = stepOf(name, s, options);
    const output = new ByteArray(size);
    return [step(output), output];
  };
}

/** The same operation, whose output is zeroed and dropped. */
export function silent<Argument>(call: Call<Argument, readonly [Strobe, Bytes]>): Call<Argument, Strobe> {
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
