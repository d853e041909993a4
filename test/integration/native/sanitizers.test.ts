// The addon itself, built with AddressSanitizer and UBSan, in a Node that runs fuzz/main.ts. It must agree with
// WebAssembly, and touch no memory but what it is given. SEED picks other random calls.
import { buildSync } from 'esbuild';
import { compile } from '../../../scripts/build/compile';
import { kernelUnits, type Unit, unitsOf } from '../../../scripts/build/targets';
import { scratchFolder } from '../../support/scratch';
import { hostAccelerators } from '../host';
import { run } from '../run';
import { plant } from './plant';
import { CLANG } from './toolchains';

const scratch = scratchFolder();
const { compiler, target } = CLANG;

const SANITIZE = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all', '-shared-libasan'];
const OVERREAD = '(void)((const volatile uint8_t *)bytes)[8];';
const KERNELS = kernelUnits(target, compiler);
const REST = unitsOf(target, compiler).filter(({ source }) =>
  KERNELS.every((unit) => unit.source !== source),
);

function build(name: string, folder: string, units: Unit[], link: string[]) {
  const flags = [...SANITIZE, '-gline-tables-only'];
  return compile({ compiler, units, flags, link, output: scratch.path(name), folder });
}

beforeAll(async () => {
  // It is bundled, since tsx would start programs of its own under the sanitizer.
  const outfile = scratch.path('fuzz.cjs');
  buildSync({
    entryPoints: [`${__dirname}/fuzz/main.ts`],
    bundle: true,
    platform: 'node',
    outfile,
    logLevel: 'error',
  });
  const fence = { source: 'checks/fence.c', flags: [] };
  await compile({ compiler, units: [fence], link: ['-shared'], output: scratch.path('fence.node') });

  // The kernels are slow to build, so two of the three addons share them.
  await build('kernels.o', 'native', KERNELS, ['-r', '-nostdlib']);
  const link = ['-shared', ...SANITIZE];
  const withKernels = [scratch.path('kernels.o'), ...link];
  await build('real.node', 'native', REST, withKernels);
  await build('unchecked.node', plant(scratch.folder, 'holds', 'return true;'), REST, withKernels);
  await build('overreading.node', plant(scratch.folder, 'load_word', OVERREAD), [...KERNELS, ...REST], link);
});

describe.each(hostAccelerators())('on %s', (accelerator) => {
  function fuzz(addon: string, part: string) {
    const LD_PRELOAD = run('.', ...compiler.command, '-print-file-name=libclang_rt.asan-x86_64.so').trim();
    // Node does not free all that it has when it exits, and would take over the handler that reports a fault.
    const env = { LD_PRELOAD, ASAN_OPTIONS: 'detect_leaks=0:handle_segv=2' };
    const args = [
      part,
      accelerator,
      process.env.SEED ?? '1',
      scratch.path(addon),
      scratch.path('fence.node'),
    ];
    return run({ cwd: scratch.folder, env }, process.execPath, 'fuzz.cjs', ...args);
  }

  test.each(['jobs', 'blocks', 'files', 'bad-arguments', 'bad-jobs', 'terminate', 'exit'])(
    'the part "%s" runs to its end',
    (part) => expect(fuzz('real.node', part)).toBe('done\n'),
  );

  test.each([
    ['jobs', 'overreading.node'],
    ['blocks', 'overreading.node'],
    ['bad-jobs', 'unchecked.node'],
  ])('the part "%s" finds the fault that is planted in %s', (part, addon) => {
    expect(() => fuzz(addon, part)).toThrow(/AddressSanitizer: (SEGV|\w+-buffer-overflow)/);
  });
});
