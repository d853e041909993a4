// Each build gets a project that depends on it, with its own bundles of the suites. So `keccak-sponge` resolves
// through that build's `exports`, and two builds in one process share no closure and no call site.
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { SUITES } from './suites/index';

/** Makes `folder` a project that uses the package at `root`. Each suite and program becomes `NAME.js` in it. */
export function makeProject(folder: string, root: string): void {
  const modules = join(folder, 'node_modules');
  mkdirSync(modules, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  // The peers are linked just as the package is, so that none is quicker to resolve.
  symlinkSync(resolve(root), join(modules, 'keccak-sponge'), 'junction');
  for (const name of readdirSync('node_modules').filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(resolve('node_modules', name), join(modules, name), 'junction');
  }
  const common = { bundle: true, packages: 'external', outdir: folder, entryNames: '[name]' } as const;
  const programs = ['measure', 'first-hash', 'workload'].map((name) => `bench/programs/${name}.ts`);
  const suites = Object.keys(SUITES).map((name) => `bench/suites/${name}.ts`);
  buildSync({ ...common, entryPoints: [...programs, ...suites], format: 'esm' });
  // As CommonJS, it does not add Node's module loader to the memory of a command that has no need of it.
  const preload = ['bench/programs/report-peak.ts'];
  buildSync({ ...common, entryPoints: preload, format: 'cjs', outExtension: { '.js': '.cjs' } });
}
