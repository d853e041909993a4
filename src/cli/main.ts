#!/usr/bin/env node
// The entry of the command. Each part is loaded when it is needed, since start-up is most of a short run.
import { version } from '../../package.json';
import type { Port } from '../io/threads/protocol';
import { Failure, reasonOf, Status, usageError } from './failure';
import { OVERVIEW } from './help';
import { commandLine, quoted } from './io/names';
import { stdout, warn } from './io/output';

type Command = (args: readonly string[]) => Status | Promise<Status>;

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['hash', async () => (await import('./commands/hash')).hash],
  ['check', async () => (await import('./commands/check')).check],
  ['dgst', async () => (await import('./commands/dgst')).dgst],
  ['list', async () => (await import('./commands/list')).list],
]);

async function dispatch([name, ...args]: readonly string[]): Promise<Status> {
  if (name === '--version' || name === '-v') return stdout.print(`keccak-sponge ${version}`);
  if (name === '--help' || name === '-h' || name === 'help') {
    return COMMANDS.has(args[0]) ? dispatch([args[0], '--help']) : stdout.print(OVERVIEW);
  }
  const load = COMMANDS.get(name);
  if (load) return (await load())(args);
  const problem = name === undefined ? 'no command given' : `unknown command ${quoted(name)}`;
  throw usageError(`${problem}; start with hash, check, dgst or list, or see keccak-sponge --help`);
}

async function main(): Promise<void> {
  try {
    process.exitCode = await dispatch(commandLine());
    stdout.flush();
  } catch (error) {
    const status = error instanceof Failure ? error.status : Status.failed;
    if (status !== Status.closedPipe) warn(reasonOf(error));
    // Workers may still be busy with files whose results nobody will read.
    process.exit(status);
  }
}

/** The entry of a worker thread, which loads this same file. */
export async function work(port: Port): Promise<void> {
  (await import('./files/batch')).serveBatches(port);
}

if (require.main === module) void main();
