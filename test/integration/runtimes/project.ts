// The project that each runtime is given, and what it must report.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import * as reference from '../../../src/reference/index';
import { hex, joined } from '../../support/core/samples';
import { compileToCommonJs, copyPackageInto } from '../projects';
import { type Expected, histories, texts } from './programs/cases';
import type { Report } from './programs/conformance';

/** After this long, a runtime counts as hung. */
export const TIME_LIMIT_MS = 240_000;

/** Fills a folder with the built package, and with the scripts of programs/, which import it by name. */
export function fillProject(project: string) {
  copyPackageInto(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const expected: Expected = {
    texts: texts().map((text) => createHash('sha3-256').update(text).digest('hex')),
    histories: histories().map(({ algorithm, key, pieces, length }) =>
      hex(algorithm.model(reference, key, joined(pieces), length)),
    ),
  };
  buildSync({
    entryPoints: ['page', 'process', 'workerd'].map((name) => `${__dirname}/programs/${name}.ts`),
    outdir: project,
    bundle: true,
    packages: 'external',
    format: 'esm',
    define: { EXPECTED: JSON.stringify(expected) },
  });
  compileToCommonJs(`${__dirname}/programs/addon.ts`, join(project, 'addon.cjs'));
}

/** The report of a runtime that gets what a row of the table in docs/runtimes.md says. */
export function reportOf(
  backend: Report['backend'],
  hasWorkers: boolean,
  accelerators: string[] = [],
): Report {
  const kernels = [...accelerators, ...(backend === 'js' ? ['js'] : ['wasm-simd', 'wasm', 'js'])];
  const usesWorkers = Object.fromEntries(kernels.map((name) => [name, hasWorkers]));
  return { backend, accelerator: accelerators[0], accelerators, usesWorkers };
}
