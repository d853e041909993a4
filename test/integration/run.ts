// Runs other programs. The benchmark uses this too, so it does without jest.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { resolve } from 'node:path';

/** A folder to run in, or options for `spawnSync`, whose `env` is added to this process's. */
export type Where = string | SpawnSyncOptions;

// Jest sets these, and they would change what bundlers make and what programs print.
const SET_BY_JEST = { NODE_ENV: undefined, FORCE_COLOR: undefined, JEST_WORKER_ID: undefined };

/** Runs a program to its end, and returns what it printed to each stream. Throws, with that output, if it fails. */
export function outputsOf(where: Where, ...command: string[]) {
  const options = typeof where === 'string' ? { cwd: where } : where;
  const { status, signal, error, stdout, stderr } = spawnSync(command[0], command.slice(1), {
    timeout: 600_000,
    killSignal: 'SIGKILL',
    maxBuffer: Infinity,
    ...options,
    env: { ...process.env, ...SET_BY_JEST, ...options.env },
    encoding: 'utf8',
  });
  if (status === 0) return { stdout, stderr };
  throw new Error(
    `${command.join(' ')} failed: ${error ?? signal ?? status}\n${stdout ?? ''}${stderr ?? ''}`,
  );
}

/** Runs a program, and returns its standard output. */
export const run = (where: Where, ...command: string[]) => outputsOf(where, ...command).stdout;

/** Runs a program, and returns both of its outputs, so that a test also sees any warning. */
export function allOutputOf(where: Where, ...command: string[]) {
  const { stdout, stderr } = outputsOf(where, ...command);
  return stdout + stderr;
}

/** The path of a program that `npm ci` installs. */
export const tool = (name: string) => resolve('node_modules/.bin', name);
