// What the arguments name: a part, an accelerator, a seed, the addon, and the addon of native/checks/fence.c.
import assert from 'node:assert/strict';
import type { NativeKernels } from '../../../../src/core/backend/native/addon';

const [part, accelerator, seed, addon, fence] = process.argv.slice(2);

function load(path: string): unknown {
  const module = { exports: {} };
  process.dlopen(module, path);
  return module.exports;
}

/** The part to run. */
export const PART: string = part;

/** The seed of random.ts. */
export const SEED: string = seed;

/** The kernels under test. */
export const kernels: NativeKernels =
  (load(addon) as NativeKernels[]).find(({ name }) => name === accelerator) ??
  assert.fail(`The processor has ${accelerator}, but the addon does not offer it.`);

/** Makes a buffer that ends at a forbidden page. If it is of whole pages, it starts right after one too. */
export const fenced = load(fence) as (size: number) => ArrayBuffer;
