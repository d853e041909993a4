// Constant time of the AVX2 kernels, as they run. valgrind cannot run AVX-512, and hides it from cpu.c.
import { scratchFolder } from '../../support/scratch';
import { type Driver, drive } from './driver';
import { plant } from './plant';
import { GCC, zigFor } from './toolchains';

const scratch = scratchFolder().folder;

describe.each([GCC, zigFor('linux-x64')])('built by $name', (toolchain) => {
  const driver: Driver = {
    ...toolchain,
    // zig looks in none of the system's folders, and valgrind's header is there.
    units: [{ source: 'checks/undefined.c', flags: ['-idirafter', '/usr/include'] }],
    link: ['-O2'],
    under: ['valgrind', '--quiet', '--error-limit=no'],
    accelerators: ['avx2'],
  };

  test('no branch and no address depends on a secret', async () => {
    const { rows, stderr } = await drive(driver, 'native', scratch);
    expect(stderr).toBe('');
    expect(rows.map(({ figures: [errors] }) => errors)).toEqual([0, 0]);
  });

  test('a planted branch is found in each kernel', async () => {
    const planted = plant(scratch, 'load_word', 'if (*bytes & 1) __asm__ volatile("nop");');
    const { rows } = await drive(driver, planted, scratch);
    expect(rows.map(({ figures: [errors] }) => errors > 0)).toEqual([true, true]);
  });
});
