// Tests the package as users get it: from `npm pack`'s tarball, and from the git URL of the last commit.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkUnderMetro, checkUnderReactScripts } from './app-builders';
import { esbuildOn, viteOn, webpackOn } from './bundlers';
import { checkRootLoadsNothing, checkTreeShaking, printEntrySizes } from './bundles';
import { checkCommand, checkSubpaths, checkWithoutPeers, createProject } from './installed';
import { checkWithPublint } from './lint';
import { manifest } from './manifest';
import { checkBeside, checkUnderVitest, NEIGHBOURS } from './neighbours';
import { run, tool } from './run';

/** Runs a check, and goes on after a failure, so that one run shows them all. */
async function step(name: string, check: () => unknown): Promise<void> {
  try {
    await check();
    console.log(`ok    ${name}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n${String(error)}`);
    process.exitCode = 1;
  }
}

async function checkInstall(name: string, source: string): Promise<string> {
  const project = join(folder, name);
  createProject(project, source);
  await step(`${name}: the root entry without peers`, () => checkWithoutPeers(project));
  await step(`${name}: the command`, () => checkCommand(project));
  await step(`${name}: README, subpaths and types, by import and require`, () => checkSubpaths(project));
  return project;
}

const folder = mkdtempSync(join(tmpdir(), 'keccak-package-'));
try {
  run('.', 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
  await step('publint', () => checkWithPublint(tarball));
  await step('attw', () => run('.', tool('attw'), '--no-definitely-typed', tarball));

  const project = await checkInstall('tarball', tarball);
  await step('the root entry loads no dependency', () => checkRootLoadsNothing(project));
  await step('tree shaking by esbuild', () => checkTreeShaking(project, esbuildOn));
  await step('tree shaking by Vite', () => checkTreeShaking(project, viteOn));
  await step('every entry bundles', () => printEntrySizes(project));

  for (const [index, peers] of NEIGHBOURS.entries()) {
    await step(`beside ${peers.join(' and ')}`, () =>
      checkBeside(join(folder, `beside-${index}`), tarball, peers),
    );
  }
  await step('under vitest', () => checkUnderVitest(join(folder, 'vitest'), tarball));
  await step('under Metro', () => checkUnderMetro(join(folder, 'metro'), tarball));
  const reactApp = join(folder, 'react-app');
  await step('under create-react-app', () => checkUnderReactScripts(reactApp, tarball));
  await step('tree shaking by webpack', () => checkTreeShaking(reactApp, webpackOn));

  await checkInstall('git', `git+${pathToFileURL('.').href}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
