// Checks that a runtime's workers use the addon, and that it survives changed buffers. Prints each accelerator checked.
import assert from 'node:assert/strict';
import { loadAddon, onceInWorker, spyOnAddon } from '../../addon-spy';
import { checkChangedBuffers } from './changed-buffers';

async function main(): Promise<void> {
  const calls = spyOnAddon();
  const { digest, toHex } = await import('keccak-sponge');
  const { useAccelerator } = await import('keccak-sponge/backend');
  const { absorbParallel } = await import('keccak-sponge/threads');
  const { LONG, pattern } = await import('./known-answers');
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
