// The options of `hash` and `check`, and the reading of those that they share.
import { devNull } from 'node:os';
import type { Settings } from '../core/algorithms/catalogue';
import { type Algorithm, type Choice, chooseAlgorithm } from './algorithms';
import { type Arguments, readCount, readText } from './arguments';
import { Failure, reasonOf, usageError } from './failure';
import { isStdinPath, joinUpTo, readChunks } from './io/descriptors';
import { asFileName, quoted, STDIN } from './io/names';

const SHARED_OPTIONS = {
  algorithm: { type: 'string', short: 'a' },
  length: { type: 'string', short: 'l' },
  customization: { type: 'string' },
  'function-name': { type: 'string' },
  'block-size': { type: 'string' },
  domain: { type: 'string' },
  'key-file': { type: 'string' },
  'key-env': { type: 'string' },
  threads: { type: 'string', short: 'j' },
  zero: { type: 'boolean', short: 'z' },
  binary: { type: 'boolean', short: 'b' },
  text: { type: 'boolean', short: 't' },
  check: { type: 'boolean', short: 'c' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The options of `hash`. */
export const HASH_OPTIONS = {
  ...SHARED_OPTIONS,
  string: { type: 'string', short: 's', multiple: true },
  hex: { type: 'string', short: 'x', multiple: true },
  recursive: { type: 'boolean', short: 'r' },
  'files-from': { type: 'string' },
  tag: { type: 'boolean' },
  base64: { type: 'boolean' },
  raw: { type: 'boolean' },
} as const;

/** The options of `check`. */
export const CHECK_OPTIONS = {
  ...SHARED_OPTIONS,
  quiet: { type: 'boolean', short: 'q' },
  status: { type: 'boolean', short: 's' },
  warn: { type: 'boolean', short: 'w' },
  strict: { type: 'boolean' },
  'ignore-missing': { type: 'boolean' },
} as const;

/** The option behind each setting. */
export const SETTING_OPTIONS: Readonly<Record<keyof Settings, string>> = {
  key: '--key-file or --key-env',
  customization: '--customization',
  functionName: '--function-name',
  blockSize: '--block-size',
  domain: '--domain',
};

/** What the shared options ask for. An absent value was not given. */
export interface Request {
  readonly choice?: Choice;
  readonly length?: number;
  readonly settings: Settings;
  readonly threads?: number;
}

type Given = Pick<Arguments<keyof typeof SHARED_OPTIONS>, 'get'>;

const MAX_KEY_SIZE = 1 << 20;
const MAX_THREADS = 1024;

/** Reads the shared options, and checks them against the algorithm and against the files that are to be read. */
export function readRequest(given: Given, inputs: readonly string[], defaultAlgorithm?: string): Request {
  const count = (name: keyof typeof SHARED_OPTIONS, max?: number): number | undefined =>
    optional(given.get(name), (value) => readCount(`--${name}`, value, max));
  const text = (name: keyof typeof SHARED_OPTIONS): string | undefined =>
    optional(given.get(name), (value) => readText(`--${name}`, value));

  const choice = optional(given.get('algorithm') ?? defaultAlgorithm, chooseAlgorithm);
  const [length, threads] = [count('length'), count('threads', MAX_THREADS)];
  const settings: Settings = {
    customization: text('customization'),
    functionName: text('function-name'),
    blockSize: count('block-size'),
    domain: count('domain', 0x7f),
    key: readKey(given, inputs),
  };
  if (choice?.algorithm.isFixed && length !== undefined) {
    throw usageError(`${choice.algorithm.name} has a fixed length; drop --length, or use -a shake256`);
  }
  const problem = choice && misfit(choice.algorithm, settings);
  if (problem) throw usageError(`${problem}; see keccak-sponge list`);
  return { choice, length, settings, threads };
}

/** Why these settings do not suit this algorithm, if they do not. None is ever dropped silently. */
export function misfit({ name, takes }: Algorithm, settings: Settings): string | undefined {
  if (takes.includes('key') && settings.key === undefined) return `${name} needs ${SETTING_OPTIONS.key}`;
  const names = Object.keys(SETTING_OPTIONS) as (keyof Settings)[];
  const extra = names.find((setting) => settings[setting] !== undefined && !takes.includes(setting));
  return extra && `${name} takes no ${extra === 'key' ? 'key' : SETTING_OPTIONS[extra]}`;
}

function readKey(given: Given, inputs: readonly string[]): Uint8Array | undefined {
  const [path, variable] = [given.get('key-file'), given.get('key-env')];
  if (path !== undefined && variable !== undefined) throw usageError(`give ${SETTING_OPTIONS.key}, not both`);
  if (path !== undefined && isStdinPath(path) && inputs.some((name) => name === STDIN || isStdinPath(name))) {
    throw usageError('standard input cannot be both the key and the input; name a file, or use --key-env');
  }
  return optional(path, keyFromFile) ?? optional(variable, keyFromVariable);
}

function keyFromFile(path: string): Uint8Array {
  let key: Buffer | undefined;
  try {
    key = joinUpTo(MAX_KEY_SIZE, readChunks(asFileName(path)));
    if (key === undefined) throw new Error('is over 1 MiB, too long for a key');
  } catch (error) {
    throw new Failure(`key file ${quoted(path)}: ${reasonOf(error)}`);
  }
  // The standards allow an empty key, but more often the step that should have written it has failed.
  if (key.length > 0 || path === devNull) return new Uint8Array(key);
  throw usageError(`key file ${quoted(path)} is empty; for the empty key, name ${devNull}`);
}

function keyFromVariable(name: string): Uint8Array {
  // The name is not shown: `--key-env $KEY` puts the key in its place.
  const source = 'the variable that --key-env names';
  const text = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (!text) throw usageError(`${source} is unset or empty; export it, and give its name without $`);
  return new TextEncoder().encode(readText(source, text, 'use --key-file for bytes'));
}

function optional<T>(text: string | undefined, read: (text: string) => T): T | undefined {
  return text === undefined ? undefined : read(text);
}
