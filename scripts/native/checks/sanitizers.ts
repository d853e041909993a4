// The addon itself, built with AddressSanitizer and UBSan, in a Node that runs child/main.ts.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { hostAccelerators } from '../../runtimes/host';
import { compile } from '../compile';
import { kernelUnits, type Unit, unitsOf } from '../targets';
import { plant } from './plant';
import { CLANG, mapAll, run } from './tools';

const SANITIZE = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all', '-shared-libasan'];
const OVERREAD = '(void)((const volatile uint8_t *)bytes)[8];';
const REPORT = /AddressSanitizer: (SEGV|\w+-buffer-overflow)/;
const PARTS = ['jobs', 'blocks', 'files', 'bad-arguments', 'bad-jobs', 'terminate', 'exit'];

const SEED = process.env.SEED ?? '1';

const { compiler, target } = CLANG;
const KERNELS = kernelUnits(target, compiler);
const REST = unitsOf(target, compiler).filter(({ source }) =>
  KERNELS.every((unit) => unit.source !== source),
);

/** Builds the real addon, and two with a fault each. The kernels are slow to build, so two of the three share them. */
async function buildAddons(scratch: string): Promise<Record<'real' | 'overreading' | 'unchecked', string>> {
  const make = async (name: string, folder: string, units: Unit[], link: string[]): Promise<string> => {
    const output = join(scratch, name);
    await compile({ compiler, units, flags: [...SANITIZE, '-gline-tables-only'], link, output, folder });
    return output;
  };
  const link = ['-shared', ...SANITIZE];
  const kernels = await make('kernels.o', 'native', KERNELS, ['-r', '-nostdlib']);
  return {
    real: await make('real.node', 'native', REST, [kernels, ...link]),
    unchecked: await make('unchecked.node', plant(scratch, 'holds', 'return true;'), REST, [
      kernels,
      ...link,
    ]),
    overreading: await make(
      'overreading.node',
      plant(scratch, 'load_word', OVERREAD),
      [...KERNELS, ...REST],
      link,
    ),
  };
}

/** The addon agrees with WebAssembly, and whatever it is given, touches no memory but that. */
export async function sanitizers(scratch: string): Promise<string> {
  assert.match(SEED, /^\d+$/, 'SEED must be a whole number.');
  const accelerators = hostAccelerators();
  const [script, fence] = [join(scratch, 'child.cjs'), join(scratch, 'fence.node')];
  // Bundled, since tsx would start programs of its own under the sanitizer.
  await build({
    entryPoints: ['scripts/native/checks/child/main.ts'],
    bundle: true,
    platform: 'node',
    outfile: script,
  });
  await compile({
    compiler,
    units: [{ source: 'checks/fence.c', flags: [] }],
    link: ['-shared'],
    output: fence,
  });
  const { real, overreading, unchecked } = await buildAddons(scratch);
  const { stdout: runtime } = await run([...compiler.command, '-print-file-name=libclang_rt.asan-x86_64.so']);

  const runPart = async (addon: string, accelerator: string, part: string): Promise<void> => {
    // Node does not free all that it has when it exits, and would take over the handler that reports a fault.
    const env = { ...process.env, LD_PRELOAD: runtime.trim(), ASAN_OPTIONS: 'detect_leaks=0:handle_segv=2' };
    const command = [process.execPath, script, part, accelerator, SEED, addon, fence];
    const { stdout } = await run(command, { env, cwd: scratch });
    assert.equal(stdout, 'done\n', `${part} on ${accelerator} stopped early.`);
  };
  const catches = async (fault: string, running: Promise<void>): Promise<void> => {
    const said = await running.then(() => '', String);
    assert.ok(REPORT.test(said), `The sanitizer did not report a planted ${fault}.\n${said}`);
  };
  const steps = accelerators.flatMap((name) => [
    ...PARTS.map((part) => () => runPart(real, name, part)),
    () => catches('overread', runPart(overreading, name, 'jobs')),
    () => catches('overread of blocks', runPart(overreading, name, 'blocks')),
    () => catches('lack of a bounds check', runPart(unchecked, name, 'bad-jobs')),
  ]);
  await mapAll(steps, (step) => step());
  return `${accelerators.join(' and ')}, SEED=${SEED}; caught a planted overread and a missing bounds check`;
}
