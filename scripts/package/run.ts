import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs a command to its end and returns what it printed. Throws, with that output, if it fails. */
export function run(cwd: string, program: string, ...args: string[]): string {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    timeout: 600_000,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error ?? 'failed'}\n${stdout}${stderr}`);
  return stdout;
}

/** The path of one of the checkout's own tools. */
export function tool(name: string): string {
  return resolve('node_modules/.bin', name);
}
