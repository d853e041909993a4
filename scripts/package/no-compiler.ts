// Machines on which the addon cannot be compiled.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkAccelerator } from './accelerator';
import { copyCheckout } from './checkout';
import { outputsOf, run } from './run';

// What npm, and git under it, need to install from a git URL.
const PROGRAMS = ['node', 'npm', 'sh', 'git', 'sed', 'uname', 'basename'];

/** Makes `folder` a path with no compiler on it, and gives the variables that leave only that. */
export function withoutCompiler(folder: string): NodeJS.ProcessEnv {
  mkdirSync(folder);
  for (const program of PROGRAMS)
    symlinkSync(run('.', 'sh', '-c', `command -v ${program}`).trim(), join(folder, program));
  return { PATH: folder, CC: undefined, KECCAK_SPONGE_ZIG: undefined };
}

/** With a compiler that fails, the build says so in one line and succeeds, and WebAssembly does the work. */
export function checkFailingCompiler(folder: string): void {
  copyCheckout(folder);
  const env = { CC: 'false', KECCAK_SPONGE_ZIG: undefined };
  const { stdout, stderr } = outputsOf({ cwd: folder, env }, 'npm', 'run', '--silent', 'build');
  assert.match(stdout + stderr, /^keccak-sponge: the native accelerator is not built, as false failed .*\n$/);
  assert.deepEqual(readdirSync(join(folder, 'dist/native')), []);
  // A package can import itself by name.
  checkAccelerator(folder, undefined);
}
