// A user's project in a temporary folder, with the built package in its node_modules.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Fills `project` with the package, and with each script of inside/ as JavaScript that imports it by name. */
export function fillProject(project: string): void {
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(project, 'node_modules/keccak-sponge', path), { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'abc.txt'), 'abc');
  buildSync({
    entryPoints: ['scripts/runtimes/inside/*.ts'],
    outdir: project,
    bundle: true,
    packages: 'external',
    format: 'esm',
  });
}
