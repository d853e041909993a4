// Runs programs from inside a suite's bundle.
import { execFileSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// A variable such as NODE_EXTRA_CA_CERTS slows every start of Node, which would flatter the ratio of start-ups.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/** A path from the project that holds this bundle, and so belongs to the same build. */
export function inProject(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

/** What a program prints. It throws if the program fails. */
export function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, { env, encoding: 'utf8' });
}

/** What a new Node process prints. */
export function node(...args: string[]): string {
  return run(process.execPath, ...args);
}

/** Runs a program in `cwd` with its output going to a file, and returns the milliseconds. It throws if the program fails. */
export function runInto(path: string, cwd: string, [program, ...args]: readonly string[]): number {
  const fd = openSync(path, 'w');
  const start = performance.now();
  execFileSync(program, args, { env, cwd, stdio: ['ignore', fd, 'inherit'] });
  const elapsed = performance.now() - start;
  closeSync(fd);
  return elapsed;
}

/** The file of this build's command. */
export function cliPath(): string {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('keccak-sponge/package.json');
  return join(dirname(manifest), (require(manifest) as { bin: Record<string, string> }).bin['keccak-sponge']);
}
