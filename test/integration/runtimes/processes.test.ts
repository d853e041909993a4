// Node, Bun and Deno run the library and the command, print nothing unasked, and exit by themselves.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch';
import { hostAccelerators } from '../host';
import { BUN, INSTALLED, NEWEST_NODE, NODE_20, NODE_22 } from '../installed';
import { ABC } from '../projects';
import { allOutputOf } from '../run';
import { fillProject, reportOf, TIME_LIMIT_MS } from './project';

const project = scratchFolder().folder;
const where = { cwd: project, env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }, timeout: TIME_LIMIT_MS };
const accelerators = hostAccelerators();

const COMMAND = ['node_modules/keccak-sponge/dist/cli.cjs', 'hash', 'abc.txt'];

beforeAll(() => {
  fillProject(project);
  writeFileSync(join(project, 'abc.txt'), 'abc');
  writeFileSync(join(project, 'empty.js'), '');
});

describe.each([
  ['Node 20', [NODE_20], reportOf('wasm-simd', true, accelerators)],
  ['Node 22', [NODE_22], reportOf('wasm-simd', true, accelerators)],
  ['the newest Node', [NEWEST_NODE], reportOf('wasm-simd', true, accelerators)],
  ['Node with --jitless', [NEWEST_NODE, '--jitless'], reportOf('js', true, accelerators)],
  ['Node with --no-addons', [NEWEST_NODE, '--no-addons'], reportOf('wasm-simd', true)],
  [
    'Node with --permission',
    [NEWEST_NODE, '--permission', '--allow-fs-read=.'],
    reportOf('wasm-simd', false),
  ],
  ['Bun', [BUN, '--no-install'], reportOf('wasm-simd', true, accelerators)],
])('%s', (_, runtime, report) => {
  // Node has a warning of its own for some flags.
  const printedBy = (...script: string[]) =>
    allOutputOf(where, ...runtime, ...script).replaceAll(allOutputOf(where, ...runtime, 'empty.js'), '');

  test('runs the library', () => expect(JSON.parse(printedBy('process.js'))).toEqual(report));

  test('runs the command', () => expect(printedBy(...COMMAND)).toBe(`${ABC}  abc.txt\n`));

  if (report.accelerator)
    test('runs the addon in workers, and on buffers that have changed', () => {
      expect(printedBy('addon.cjs')).toBe(`${accelerators.join('\n')}\n`);
    });
});

describe('Deno, with permission to read one file', () => {
  // Deno 2.8 itself asks for these, when it loads any file of CommonJS.
  const VARIABLES =
    'NODE_DEBUG_NATIVE,NODE_DISABLE_COMPILE_CACHE,NODE_COMPILE_CACHE,NODE_COMPILE_CACHE_PORTABLE';

  // `script` gives it a terminal, without which it silently refuses what it would otherwise ask its user for.
  function printedBy(...script: string[]) {
    const line = `"$DENO" run --allow-read=abc.txt ${script.join(' ')}`;
    const env = { ...where.env, DENO: join(INSTALLED, 'deno/bin/deno') };
    return allOutputOf({ ...where, env }, 'script', '--quiet', '--return', '--command', line, '/dev/null');
  }

  test('runs the library', () => {
    expect(JSON.parse(printedBy('process.js'))).toEqual(reportOf('wasm-simd', true));
  });

  test('runs the command', () => {
    expect(printedBy(`--allow-env=${VARIABLES}`, ...COMMAND)).toBe(`${ABC}  abc.txt\r\n`);
  });
});
