// The package is built on the user's machine, where the addon cannot be compiled.
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../../support/scratch';
import { copyCheckout, createProject, install, manifest } from '../projects';
import { allOutputOf, run } from '../run';
import { expectAccelerator } from './accelerator';

const scratch = scratchFolder();

// npm, and git under it, need just these to install from a git URL.
const PROGRAMS = ['node', 'npm', 'sh', 'git', 'sed', 'uname', 'basename'];

test('the last commit installs from its git URL with no compiler on the path', () => {
  const PATH = scratch.path('bin');
  mkdirSync(PATH);
  for (const name of PROGRAMS)
    symlinkSync(run('.', 'sh', '-c', `command -v ${name}`).trim(), join(PATH, name));
  const project = createProject(scratch.path('project'));
  const env = { PATH, CC: undefined, KECCAK_SPONGE_ZIG: undefined };
  install({ cwd: project, env }, `git+${pathToFileURL('.').href}`);

  expectAccelerator(project, undefined);
  expect(run(project, 'node_modules/.bin/keccak-sponge', '--version')).toContain(manifest.version);
  expect(existsSync(join(project, 'node_modules/keccak-sponge', manifest.types))).toBe(true);
});

test('if the compiler fails, the build says so in one line and goes on', () => {
  const cwd = scratch.path('sources');
  copyCheckout(cwd);
  const env = { CC: 'false', KECCAK_SPONGE_ZIG: undefined };
  expect(allOutputOf({ cwd, env }, 'npm', 'run', '--silent', 'build')).toMatch(
    /^keccak-sponge: the native accelerator is not built, as false failed .*\n$/,
  );
  expect(readdirSync(join(cwd, 'dist/native'))).toEqual([]);
  // A package can import itself by name.
  expectAccelerator(cwd, undefined);
});
