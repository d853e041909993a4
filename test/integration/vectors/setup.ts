import { mkdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { scratchFolder } from '../../support/scratch';
import { hostAccelerators } from '../host';
import { run } from '../run';
import type { Report } from './check-file';

/** The folder of published vectors, which is not in the repository. */
export const VECTORS = process.env.VECTORS || '../shared/vectors';

/** What each case of the Keccak family must run on. */
export const KECCAK_TARGETS = [...hostAccelerators(), 'wasm-simd', 'wasm', 'js', 'reference'];

/** Returns a function that runs a file of vectors, and throws if that is empty or of an unknown kind. */
export function fileChecker() {
  // Under tsx, the `paths` of tsconfig.json would put files of src/ into the built package.
  const scratch = scratchFolder();
  const outfile = scratch.path('check-file.mjs');
  buildSync({
    entryPoints: [`${__dirname}/check-file.ts`],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
  });
  mkdirSync(scratch.path('node_modules'));
  symlinkSync(resolve('.'), scratch.path('node_modules/keccak-sponge'));
  return (path: string): Report => JSON.parse(run('.', process.execPath, outfile, path));
}
