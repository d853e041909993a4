import { ABC } from '../projects';
import { allOutputOf } from '../run';

// The last way gets the CommonJS build.
const WAYS = [['import'], ['require'], ['require', '--no-experimental-require-module']];

/** However a project loads the package, it hashes correctly on that accelerator, or on none, with no warning. */
export function expectAccelerator(project: string, accelerator: string | undefined) {
  for (const [load, ...flags] of WAYS) {
    const program = `(async () => {
      const { sha3_256, toHex } = await ${load}('keccak-sponge');
      const { activeAccelerator, activeBackend } = await ${load}('keccak-sponge/backend');
      console.log(toHex(sha3_256('abc')), activeBackend(), String(activeAccelerator()));
    })()`;
    const output = allOutputOf(project, process.execPath, ...flags, '--eval', program);
    expect(output).toBe(`${ABC} wasm-simd ${accelerator}\n`);
  }
}
