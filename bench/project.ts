// Each build gets a project that depends on it, with its own bundles of the suites. So `keccak-sponge` resolves
// through that build's `exports`, and two builds in one process share no closure and no call site.
import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { SUITES } from './suites/index';

/** Makes `folder` a project that uses the package at `root`. Each suite and program becomes `NAME.js` in it. */
export function makeProject(folder: string, root: string): void {
  install(join(folder, 'node_modules'), root);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  bundle(folder);
}

// The package is copied, not linked, since a longer path alone adds several percent to import time and to peak
// memory. noble, whose import is timed too, is treated the same.
function install(modules: string, root: string): void {
  const copy = join(modules, 'keccak-sponge');
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  const own = resolve(root, 'node_modules');
  symlinkSync(existsSync(own) ? own : resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  for (const name of readdirSync('node_modules').filter((entry) => !entry.startsWith('.'))) {
    const [from, to] = [resolve('node_modules', name), join(modules, name)];
    if (name === 'noble-hashes-2') cpSync(from, to, { recursive: true, dereference: true });
    else symlinkSync(from, to, 'junction');
  }
}

function bundle(folder: string): void {
  const common = { bundle: true, packages: 'external', outdir: folder, entryNames: '[name]' } as const;
  const programs = ['measure', 'first-hash', 'workload'].map((name) => `bench/programs/${name}.ts`);
  const suites = Object.keys(SUITES).map((name) => `bench/suites/${name}.ts`);
  buildSync({ ...common, entryPoints: [...programs, ...suites], format: 'esm' });
  // As CommonJS, it does not add Node's module loader to the memory of a command that has no need of it.
  const preload = ['bench/programs/report-peak.ts'];
  buildSync({ ...common, entryPoints: preload, format: 'cjs', outExtension: { '.js': '.cjs' } });
}
