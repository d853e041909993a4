import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** A folder to run in, alone or with variables that replace this process's. */
export type Place = string | { readonly cwd: string; readonly env: NodeJS.ProcessEnv };

/** Runs a command to its end and returns what it printed to each stream. Throws, with that output, if it fails. */
export function outputsOf(
  place: Place,
  program: string,
  ...args: string[]
): Record<'stdout' | 'stderr', string> {
  const { cwd, env } = typeof place === 'string' ? { cwd: place, env: {} } : place;
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 600_000,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error ?? 'failed'}\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** The same, for the standard output alone. */
export function run(place: Place, program: string, ...args: string[]): string {
  return outputsOf(place, program, ...args).stdout;
}

/** The path of one of the checkout's own tools. */
export function tool(name: string): string {
  return resolve('node_modules/.bin', name);
}
