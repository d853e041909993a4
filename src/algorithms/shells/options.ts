// The sets of options that algorithms take, and their checks.
import { checkInput, type Message } from '../../bytes/input';
import { readOptionsBeside } from '../../bytes/options';
import { EMPTY } from '../../bytes/slices';
import { checkSuffix } from '../../encoding/padding';
import { checkInteger, MAX_TOTAL } from '../../errors/numbers';

/** Options whose checked form is `T`. */
export interface OptionSet<T> {
  /** Checks `options`, whose getters must leave the call's `data` and `key` as they are. */
  readonly read: (caller: string, options: unknown, data?: unknown, key?: unknown) => T;
  /** Any valid choice whose plan takes no hashing to make, as that is done on import. */
  readonly example: T;
  /** The one of the params that these options decide. */
  readonly decides?: 'suffix' | 'leafSize';
}

/** `{ customization }`. */
export const CUSTOMIZATION: OptionSet<Message> = {
  read(caller, options, data, key) {
    if (options === undefined) return EMPTY;
    const { customization } = readOptionsBeside(caller, options, ['customization'], data, key);
    return optionalInput(caller, 'customization', customization);
  },
  example: 'not empty',
};

/** `{ functionName, customization }`. */
export const STRINGS: OptionSet<readonly [Message, Message]> = {
  read(caller, options, data) {
    const given = readOptionsBeside(caller, options, ['functionName', 'customization'], data);
    const functionName = optionalInput(caller, 'functionName', given.functionName);
    return [functionName, optionalInput(caller, 'customization', given.customization)];
  },
  example: ['', ''],
  decides: 'suffix',
};

/** `{ blockSize, customization }`. */
export const BLOCKS: OptionSet<readonly [number, Message]> = {
  read(caller, options, data) {
    const given = readOptionsBeside(caller, options, ['blockSize', 'customization'], data);
    const blockSize = checkInteger(caller, 'blockSize', given.blockSize, 1, MAX_TOTAL);
    return [blockSize, optionalInput(caller, 'customization', given.customization)];
  },
  example: [1, 'not empty'],
  decides: 'leafSize',
};

const DEFAULT_DOMAIN = 0x1f;

/** `{ domain }`. */
export const DOMAIN: OptionSet<number> = {
  read(caller, options, data) {
    if (options === undefined) return DEFAULT_DOMAIN;
    const { domain = DEFAULT_DOMAIN } = readOptionsBeside(caller, options, ['domain'], data);
    return checkSuffix(caller, domain, 'domain');
  },
  example: DEFAULT_DOMAIN,
  decides: 'suffix',
};

function optionalInput(caller: string, name: string, value: unknown): Message {
  return value === undefined ? EMPTY : checkInput(caller, name, value);
}
