// For the runtimes that get the addon, as CommonJS. It prints the accelerators that it has checked.
import assert from 'node:assert/strict';
import { checkChangedBuffers } from './changed-buffers';
import { loadAddon } from './direct';
import { onceInWorker } from './in-worker';
import { spyOnAddon } from './spy';

async function main(): Promise<void> {
  const calls = spyOnAddon();
  const { digest, toHex } = await import('keccak-sponge');
  const { useAccelerator } = await import('keccak-sponge/backend');
  const { absorbParallel } = await import('keccak-sponge/threads');
  const { LONG, pattern } = await import('../inside/known-answers');
  const message = pattern(LONG.length);
  for (const kernels of loadAddon()) {
    useAccelerator(kernels.name);
    const s = await onceInWorker(kernels.name, calls, () =>
      absorbParallel(LONG.tree(), message, { threads: 2 }),
    );
    assert.equal(toHex(digest(s, 32)), LONG.digest);
    checkChangedBuffers(kernels);
    console.log(kernels.name);
  }
}

void main();
