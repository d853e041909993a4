// The sets of options that algorithms take, and their checks.
import { checkInput, type Message } from '../../bytes/input';
import { readOptionsBeside } from '../../bytes/options';
import { EMPTY } from '../../bytes/slices';
import { checkSuffix } from '../../encoding/padding';
import { checkInteger, MAX_TOTAL } from '../../errors/numbers';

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
