// What the kernels leave on the stack and in the registers.
import { scratchFolder } from '../../support/scratch';
import { hostAccelerators } from '../host';
import { type Driver, drive } from './driver';
import { plant } from './plant';
import { CLANG, GCC, zigFor } from './toolchains';

const scratch = scratchFolder().folder;

const NO_WIPE = 'extern size_t stack_allowed; stack_allowed = STACK_USED; return;';
const UNIT = { source: 'checks/leftovers.c', flags: [] };
const ON_HOST = { units: [UNIT], link: ['-O2'], under: [], accelerators: hostAccelerators() };

const DRIVERS: Driver[] = [
  ...[GCC, CLANG, zigFor('linux-x64')].map((toolchain) => ({ ...toolchain, ...ON_HOST })),
  {
    ...zigFor('linux-arm64'),
    units: [UNIT, { source: 'checks/bare-arm64.c', flags: [] }],
    link: ['-O2', '-nostdlib', '-static'],
    under: ['qemu-aarch64', '-cpu', 'max'],
    accelerators: ['arm-sha3'],
  },
];

describe.each(DRIVERS)('built by $name', (driver) => {
  test('nothing that depends on a secret outlasts a call', async () => {
    const { rows } = await drive(driver, 'native', scratch);
    for (const { kernel, figures } of rows) {
      const [onStack, inRegisters] = figures;
      expect({ kernel, onStack, inRegisters }).toEqual({ kernel, onStack: 0, inRegisters: 0 });
    }
  });

  test('a missing wipe is found in each kernel', async () => {
    const { rows } = await drive(driver, plant(scratch, 'zero_leftovers', NO_WIPE), scratch);
    for (const { kernel, figures } of rows) {
      const [onStack, inRegisters, used, allowed] = figures;
      // Only with no wipe can the stack's depth be seen. STACK_USED is set from these lines.
      process.stderr.write(`${kernel} by ${driver.name} uses ${used} bytes of stack, of ${allowed}\n`);
      expect(onStack).toBeGreaterThan(0);
      expect(inRegisters).toBeGreaterThan(0);
    }
  });
});
