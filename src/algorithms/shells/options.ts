// The sets of options that algorithms take, and their checks.
import { checkInput, type Message } from '../../bytes/input';
import { readOptionsBeside } from '../../bytes/options';
import { EMPTY } from '../../bytes/slices';
import { byteLengthOf } from '../../bytes/utf8';
import { checkSuffix } from '../../encoding/padding';
import { checkInteger, MAX_TOTAL } from '../../errors/numbers';
import { spongeError, wrongType } from '../../errors/sponge-error';

/** Checks `options`, whose getters must leave the call's `data` as it is. */
export type OptionsReader<T> = (caller: string, options: unknown, data?: unknown) => T;

/** Reads `{ customization }`, whose getter must leave a `key` as it is too. */
export function readCustomization(caller: string, options: unknown, data?: unknown, key?: unknown): Message {
  if (options === undefined) return EMPTY;
  const { customization } = readOptionsBeside(caller, options, ['customization'], data, key);
  return optionalInput(caller, 'customization', customization);
}

/** Reads `{ functionName, customization }`. */
export function readStrings(caller: string, options: unknown, data?: unknown): readonly [Message, Message] {
  const given = readOptionsBeside(caller, options, ['functionName', 'customization'], data);
  const functionName = optionalInput(caller, 'functionName', given.functionName);
  return [functionName, optionalInput(caller, 'customization', given.customization)];
}

/** Reads `{ blockSize, customization }`. */
export function readBlocks(caller: string, options: unknown, data?: unknown): readonly [number, Message] {
  const given = readOptionsBeside(caller, options, ['blockSize', 'customization'], data);
  const blockSize = checkInteger(caller, 'blockSize', given.blockSize, 1, MAX_TOTAL);
  return [blockSize, optionalInput(caller, 'customization', given.customization)];
}

/** Reads `{ salt }`, for a `secret` that must not be empty. An absent salt is not an empty one. */
export function readSalt(
  caller: string,
  options: unknown,
  secret: Message,
  info: Message,
): Message | undefined {
  refuseEmpty(caller, 'secret', secret);
  const { salt } = readOptionsBeside(caller, options, ['salt'], secret, info);
  return salt === undefined ? undefined : checkInput(caller, 'salt', salt);
}

/** The most bytes in a domain separation tag of RFC 9380, whose length is sent in one byte. */
export const MAX_DST = 255;

/** Reads `{ dst, securityBits }`. The second is there whenever the first is too long, and is at most the XOF's. */
export function readDst(
  caller: string,
  options: unknown,
  data: unknown,
  strength: number,
): readonly [Message, number | undefined] {
  const { dst, securityBits } = readOptionsBeside(caller, options, ['dst', 'securityBits'], data);
  const tag = checkInput(caller, 'dst', dst);
  refuseEmpty(caller, 'dst', tag);
  if (securityBits !== undefined)
    return [tag, checkInteger(caller, 'securityBits', securityBits, 128, strength)];
  if (byteLengthOf(tag) <= MAX_DST) return [tag, undefined];
  throw wrongType(caller, 'securityBits', `a number for a dst of over ${MAX_DST} bytes`, securityBits);
}

const DEFAULT_DOMAIN = 0x1f;

/** Reads `{ domain }`. */
export function readDomain(caller: string, options: unknown, data?: unknown): number {
  if (options === undefined) return DEFAULT_DOMAIN;
  const { domain = DEFAULT_DOMAIN } = readOptionsBeside(caller, options, ['domain'], data);
  return checkSuffix(caller, domain, 'domain');
}

function optionalInput(caller: string, name: string, value: unknown): Message {
  return value === undefined ? EMPTY : checkInput(caller, name, value);
}

function refuseEmpty(caller: string, name: string, { length }: Message): void {
  if (length === 0) throw spongeError('RANGE', caller, `${name} must have 1 or more bytes, got 0`);
}
