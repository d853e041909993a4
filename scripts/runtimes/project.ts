// A user's project in a temporary folder, with the built package in its node_modules.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import * as reference from '../../src/reference/index';
import { hex, joined } from '../../test/support/core/samples';
import { bundleAsCommonJs } from './commonjs';
import { type Expected, histories, texts } from './inside/cases';

/** Puts the built package into the node_modules of `project`. */
export function copyPackageInto(project: string): void {
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(project, 'node_modules/keccak-sponge', path), { recursive: true });
}

/** Fills `project` with the package, and with the scripts of inside/ and addon/ as JavaScript that imports it by name. */
export function fillProject(project: string): void {
  copyPackageInto(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'abc.txt'), 'abc');
  writeFileSync(join(project, 'empty.js'), '');
  bundleAsCommonJs('scripts/runtimes/addon/main.ts', join(project, 'addon.cjs'));
  buildSync({
    entryPoints: ['scripts/runtimes/inside/*.ts'],
    outdir: project,
    bundle: true,
    packages: 'external',
    format: 'esm',
    define: { EXPECTED: JSON.stringify(modelAnswers()) },
  });
}

function modelAnswers(): Expected {
  return {
    texts: texts().map((text) => hex(reference.sha3_256(text))),
    histories: histories().map(({ algorithm, key, pieces, length }) =>
      hex(algorithm.model(reference, key, joined(pieces), length)),
    ),
  };
}
