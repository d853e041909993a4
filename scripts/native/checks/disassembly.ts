// Constant time of the kernels that valgrind cannot run, from their instructions. A secret that reaches an integer
// register by way of memory is not followed: valgrind sees that source, as it is compiled for AVX2.
import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { FLAGS, kernelUnits, TARGETS, type Unit } from '../targets';
import { type Instruction, mayLeak, parse } from './instructions';
import { plant } from './plant';
import { GCC, mapAll, run, type Toolchain, zigFor } from './tools';

const BRANCH_ON_VECTOR = `
#ifdef __x86_64__
  Lane left; __asm__ volatile("" : "=v"(left));
#else
  Lane left; __asm__ volatile("" : "=w"(left));
#endif
  if (left[0] == 1) __asm__ volatile("nop");`;

async function leaksOf(
  { compiler, target }: Toolchain,
  { source, flags }: Unit,
  folder: string,
  scratch: string,
): Promise<Instruction[]> {
  const object = join(mkdtempSync(join(scratch, 'object-')), 'kernel.o');
  await run([...compiler.command, ...FLAGS, ...flags, '-c', source, '-o', object], { cwd: folder });
  const isX64 = target.endsWith('x64');
  const extensions = isX64 ? [] : ['--mattr=+sha3'];
  const { stdout } = await run(['llvm-objdump', '-d', '--no-show-raw-insn', ...extensions, object]);
  return parse(stdout).filter((instruction) => mayLeak(isX64, instruction));
}

/** No instruction takes a value from a vector or a mask to an integer register, the flags or an address. */
export async function disassembly(scratch: string): Promise<string> {
  const planted = plant(scratch, 'zero_leftovers', BRANCH_ON_VECTOR);
  const objects = [GCC, ...TARGETS.map(zigFor)].flatMap((toolchain) =>
    kernelUnits(toolchain.target, toolchain.compiler)
      .filter(({ source }) => /-(single|wide)\.c$/.test(source) && !source.includes('avx2'))
      .map((unit) => ({ toolchain, unit })),
  );
  assert.ok(objects.length > 0, 'No kernel was found.');
  await mapAll(objects, async ({ toolchain, unit }) => {
    const label = `${unit.source} by ${toolchain.name}`;
    const caught = await leaksOf(toolchain, unit, planted, scratch);
    const isPlanted = ({ within }: Instruction): boolean => within.includes('zero_leftovers');
    assert.ok(caught.some(isPlanted), `A planted branch went unseen in ${label}.`);
    const leaks = await leaksOf(toolchain, unit, 'native', scratch);
    const lines = leaks.map(({ within, mnemonic, operands }) => `\n  ${within}: ${mnemonic} ${operands}`);
    assert.ok(leaks.length === 0, `${label} has what instructions.ts does not allow:${lines.join('')}`);
  });
  return `avx512 and arm-sha3, ${objects.length} objects by gcc and zig; caught a planted branch in each`;
}
