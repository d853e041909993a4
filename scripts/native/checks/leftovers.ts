// What the kernels leave on the stack and in the registers.
import assert from 'node:assert/strict';
import { hostAccelerators } from '../../runtimes/host';
import { type Driver, drive } from './driver';
import { plant } from './plant';
import { CLANG, GCC, mapAll, zigFor } from './tools';

const NO_WIPE = 'extern size_t stack_allowed; stack_allowed = STACK_USED; return;';

function drivers(): Driver[] {
  const unit = { source: 'checks/leftovers.c', flags: [] };
  const host = { units: [unit], link: ['-O2'], under: [], accelerators: hostAccelerators() };
  const emulated = {
    units: [unit, { source: 'checks/bare-arm64.c', flags: [] }],
    toolchain: zigFor('linux-arm64'),
    link: ['-O2', '-nostdlib', '-static'],
    under: ['qemu-aarch64', '-cpu', 'max'],
    accelerators: ['arm-sha3'],
  };
  return [emulated, ...[GCC, CLANG, zigFor('linux-x64')].map((toolchain) => ({ ...host, toolchain }))];
}

/** Nothing that depends on a secret outlasts a call. Also gives the stack that each kernel's work takes. */
export async function leftovers(scratch: string): Promise<string> {
  const planted = plant(scratch, 'zero_leftovers', NO_WIPE);
  const lines = await mapAll(drivers(), async (driver) => {
    const { name } = driver.toolchain;
    const [real, unwiped] = [await drive(driver, 'native', scratch), await drive(driver, planted, scratch)];
    const depths = unwiped.rows.map(({ kernel, figures: [onStack, inRegisters, used, allowed] }) => {
      assert.ok(onStack > 0 && inRegisters > 0, `A missing wipe went unseen in ${kernel} by ${name}.`);
      return `${kernel} ${used}/${allowed}`;
    });
    const line = `\n      ${name.padEnd(19)}${depths.join('  ')}`;
    const faults = real.rows
      .filter(({ figures: [onStack, inRegisters] }) => onStack !== 0 || inRegisters !== 0)
      .map(
        ({ kernel, figures }) =>
          `${kernel} leaves ${figures[0]} bytes on the stack, ${figures[1]} in registers`,
      );
    assert.ok(faults.length === 0, `By ${name}, ${faults.join('; ')}.${line}`);
    return line;
  });
  return `none; caught a missing wipe. Bytes of stack used, of STACK_USED:${lines.join('')}`;
}
