// Tests the package as users get it: from `npm pack`'s tarball, and from the git URL of the last commit.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hostAccelerators } from '../runtimes/host';
import { checkAccelerator } from './accelerator';
import { checkUnderMetro, checkUnderReactScripts } from './app-builders';
import { esbuildOn, viteOn, webpackOn } from './bundlers';
import { checkRootLoadsNothing, checkTreeShaking, printEntrySizes } from './bundles';
import { copyCheckout } from './checkout';
import {
  checkCommand,
  checkLinks,
  checkSubpaths,
  checkWithoutNodeTypes,
  checkWithoutPeers,
  createProject,
} from './installed';
import { checkWithPublint } from './lint';
import { manifest } from './manifest';
import { checkBeside, checkOnNoble2, checkUnderVitest, NEIGHBOURS } from './neighbours';
import { checkBundlesLackAddon } from './no-addon';
import { checkFailingCompiler, withoutCompiler } from './no-compiler';
import { checkOneCopy } from './one-copy';
import { run, tool } from './run';
import { step } from './step';
import { checkTraced } from './traced';

/** Installs with no compiler, so there is an accelerator only if `source` holds one that is built. */
async function checkInstall(name: string, source: string, accelerator: string | undefined): Promise<string> {
  const project = join(folder, name);
  createProject({ cwd: project, env: withoutCompiler(join(folder, `${name}-path`)) }, source);
  await step(`${name}: with no compiler, runs on ${accelerator ?? 'WebAssembly'}`, () =>
    checkAccelerator(project, accelerator),
  );
  await step(`${name}: the root entry without peers`, () => checkWithoutPeers(project));
  await step(`${name}: /node without Node's types`, () => checkWithoutNodeTypes(project));
  await step(`${name}: the links of the docs`, () => checkLinks(project));
  await step(`${name}: the command`, () => checkCommand(project));
  await step(`${name}: README, subpaths and types, by import and require`, () => checkSubpaths(project));
  return project;
}

const folder = mkdtempSync(join(tmpdir(), 'keccak-package-'));
try {
  // Packing builds dist/ anew, which other checks may be reading.
  const sources = join(folder, 'sources');
  copyCheckout(sources);
  run(sources, 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
  await step('publint', () => checkWithPublint(tarball));
  await step('attw', () => run('.', tool('attw'), '--no-definitely-typed', '--profile=node16', tarball));

  const [accelerator] = hostAccelerators();
  const project = await checkInstall('tarball', tarball, accelerator);
  await step('one copy, in each runtime and bundler', () => checkOneCopy(project));
  await step('the root entry loads no dependency', () => checkRootLoadsNothing(project));
  await step('tree shaking by esbuild', () => checkTreeShaking(project, esbuildOn));
  await step('tree shaking by Vite', () => checkTreeShaking(project, viteOn));
  await step('no addon in bundles by esbuild', () => checkBundlesLackAddon(project, esbuildOn));
  await step('no addon in bundles by Vite', () => checkBundlesLackAddon(project, viteOn));
  await step('every entry bundles', () => printEntrySizes(project));

  for (const [index, peers] of NEIGHBOURS.entries()) {
    await step(`beside ${peers.join(' and ')}`, () =>
      checkBeside(join(folder, `beside-${index}`), tarball, peers),
    );
  }
  await step('/jssha where noble is overridden', () => checkOnNoble2(join(folder, 'noble-2'), tarball));
  await step('deployed by a tracer', () => checkTraced(join(folder, 'traced'), tarball, accelerator));
  await step('under vitest', () => checkUnderVitest(join(folder, 'vitest'), tarball));
  await step('under Metro', () => checkUnderMetro(join(folder, 'metro'), tarball));
  const reactApp = join(folder, 'react-app');
  await step('under create-react-app', () => checkUnderReactScripts(reactApp, tarball));
  await step('tree shaking by webpack', () => checkTreeShaking(reactApp, webpackOn));
  await step('no addon in bundles by webpack', () => checkBundlesLackAddon(reactApp, webpackOn));

  await step('a build with a compiler that fails', () => checkFailingCompiler(join(folder, 'failing')));
  await checkInstall('git', `git+${pathToFileURL('.').href}`, undefined);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
