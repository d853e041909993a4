// Constant time of the AVX2 kernels, as they run. valgrind cannot run AVX-512, and hides it from cpu.c.
import assert from 'node:assert/strict';
import { type Driver, drive } from './driver';
import { plant } from './plant';
import { GCC, mapAll, zigFor } from './tools';

const BRANCH_ON_SECRET = 'if (*bytes & 1) __asm__ volatile("nop");';

/** No branch and no address depends on a secret, in the code of the compilers that users get. */
export async function valgrind(scratch: string): Promise<string> {
  const planted = plant(scratch, 'load_word', BRANCH_ON_SECRET);
  const toolchains = [GCC, zigFor('linux-x64')];
  await mapAll(toolchains, async (toolchain) => {
    const driver: Driver = {
      // zig looks in none of the system's folders, and valgrind's header is there.
      units: [{ source: 'checks/undefined.c', flags: ['-idirafter', '/usr/include'] }],
      toolchain,
      link: ['-O2'],
      under: ['valgrind', '--quiet', '--error-limit=no'],
      accelerators: ['avx2'],
    };
    const { rows, stderr } = await drive(driver, 'native', scratch);
    for (const { kernel, figures } of rows) {
      assert.ok(figures[0] === 0, `${kernel} by ${toolchain.name} depends on a secret:\n${stderr}`);
    }
    for (const { kernel, figures } of (await drive(driver, planted, scratch)).rows) {
      assert.ok(figures[0] > 0, `A planted branch went unseen in ${kernel} by ${toolchain.name}.`);
    }
  });
  return `avx2 by ${toolchains.map(({ name }) => name).join(' and ')}; caught a planted branch`;
}
