// Constant time of the kernels that valgrind cannot run, from their instructions. A secret that reaches an integer
// register by way of memory is not followed: valgrind sees that source, as it is compiled for AVX2.
import { FLAGS, kernelUnits, TARGETS } from '../../../scripts/build/targets';
import { scratchFolder } from '../../support/scratch';
import { run } from '../run';
import { mayLeak, parse } from './instructions';
import { plant } from './plant';
import { GCC, zigFor } from './toolchains';

const scratch = scratchFolder();

const BRANCH_ON_VECTOR = `
#ifdef __x86_64__
  Lane left; __asm__ volatile("" : "=v"(left));
#else
  Lane left; __asm__ volatile("" : "=w"(left));
#endif
  if (left[0] == 1) __asm__ volatile("nop");`;

describe.each([GCC, ...TARGETS.map(zigFor)])('built by $name', ({ compiler, target }) => {
  const isX64 = target.endsWith('x64');
  const kernels = kernelUnits(target, compiler).filter(({ source }) =>
    /(?<!avx2)-(single|wide)\.c$/.test(source),
  );

  describe.each(kernels)('$source', ({ source, flags }) => {
    function leaksIn(folder: string) {
      const object = scratch.path('kernel.o');
      run(folder, ...compiler.command, ...FLAGS, ...flags, '-c', source, '-o', object);
      const listing = run(
        '.',
        'llvm-objdump',
        '-d',
        '--no-show-raw-insn',
        ...(isX64 ? [] : ['--mattr=+sha3']),
        object,
      );
      return parse(listing).filter((instruction) => mayLeak(isX64, instruction));
    }

    test('no value moves from a vector to an integer register, the flags or an address', () => {
      expect(leaksIn('native')).toEqual([]);
    });

    test('a planted branch is found', () => {
      const leaks = leaksIn(plant(scratch.folder, 'zero_leftovers', BRANCH_ON_VECTOR));
      expect(leaks.map(({ within }) => within)).toContainEqual(expect.stringContaining('zero_leftovers'));
    });
  });
});
