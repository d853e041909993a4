// Each build gets a project that depends on it, with its own bundles of the suites. So `keccak-sponge` resolves
// through that build's `exports`, and two builds in one process share no closure and no call site.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';

/** The names of the suites. */
export const SUITES = readdirSync('bench/suites').map((file) => basename(file, '.ts'));

/** Builds `commit` with its own tools, once, in a folder that git ignores. Returns that folder. */
export function buildCommit(commit: string): string {
  const root = join('reports/bench', commit);
  if (existsSync(join(root, '.built'))) return root;
  mkdirSync(root, { recursive: true });
  execSync(`git archive ${commit} | tar -x -f - -C ${root}`);
  execSync('npm ci --ignore-scripts && npm run build', { cwd: root, stdio: ['ignore', 2, 2] });
  writeFileSync(join(root, '.built'), '');
  return root;
}

/** Makes a project in `scratch` that uses the package at `root`. Each suite and program becomes `NAME.js` in it. */
export function makeProject(scratch: string, name: string, root: string): string {
  const project = join(scratch, name);
  const copy = join(project, 'node_modules/keccak-sponge');
  // The package is copied, not linked, since a longer path alone adds several percent to import time and to peak
  // memory. noble, whose import is timed too, is treated the same. The other peers are found in the folder above.
  for (const file of ['package.json', 'dist'])
    cpSync(join(root, file), join(copy, file), { recursive: true });
  cpSync('node_modules/noble-hashes-2', join(project, 'node_modules/noble-hashes-2'), { recursive: true });
  symlinkSync(resolve(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const peers = join(scratch, 'node_modules');
  if (!existsSync(peers)) symlinkSync(resolve('node_modules'), peers, 'junction');
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');

  const common = { bundle: true, packages: 'external', outdir: project, entryNames: '[name]' } as const;
  buildSync({ ...common, entryPoints: ['bench/programs/*.ts', 'bench/suites/*.ts'], format: 'esm' });
  // As CommonJS, it does not add Node's module loader to the memory of a command that has no need of it.
  const preload = ['bench/programs/report-peak.ts'];
  buildSync({ ...common, entryPoints: preload, format: 'cjs', outExtension: { '.js': '.cjs' } });
  return project;
}
