// Which users get the accelerator.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { manifest } from './manifest';
import { outputsOf } from './run';

/** How a program loads the package, and Node's flags. The last gets the CommonJS build. */
const WAYS = [['import'], ['require'], ['require', '--no-experimental-require-module']] as const;

/** In each way, the package hashes rightly on that accelerator, or on none, and says nothing. */
export function checkAccelerator(project: string, expected: string | undefined): void {
  const hex = createHash('sha3-256').update('abc').digest('hex');
  for (const [load, ...flags] of WAYS) {
    const program = `(async () => {
      const { sha3_256, toHex } = await ${load}('${manifest.name}');
      const { activeAccelerator, activeBackend } = await ${load}('${manifest.name}/backend');
      console.log(toHex(sha3_256('abc')), activeBackend(), String(activeAccelerator()));
    })()`;
    const { stdout, stderr } = outputsOf(project, process.execPath, ...flags, '--eval', program);
    assert.equal(stdout + stderr, `${hex} wasm-simd ${expected}\n`);
  }
}
