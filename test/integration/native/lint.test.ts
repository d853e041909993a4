// The compilers' warnings, clang-format and clang-tidy, on every file of native/.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileAddon } from '../../../scripts/build/compile';
import { FLAGS, type Target, unitsOf } from '../../../scripts/build/targets';
import { scratchFolder } from '../../support/scratch';
import { ZIG } from '../installed';
import { run } from '../run';
import { CLANG, GCC } from './toolchains';

const scratch = scratchFolder();

const FILES = readdirSync('native', { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.[ch]$/.test(name),
);
const LIBC = join(dirname(ZIG), '../lib/zig/libc/include');

/** Options for another system, whose headers come with zig. */
function crossFlags(triple: string, ...folders: string[]): string[] {
  return [
    `--target=${triple}`,
    '-nostdlibinc',
    ...folders.flatMap((name) => ['-idirafter', join(LIBC, name)]),
  ];
}

/** A file is tidied for the first of these that is built from it. */
const SYSTEMS: readonly (readonly [Target, readonly string[]])[] = [
  ['linux-x64', []],
  [
    'linux-arm64',
    crossFlags(
      'aarch64-linux-gnu',
      'aarch64-linux-gnu',
      'generic-glibc',
      'aarch64-linux-any',
      'any-linux-any',
    ),
  ],
  ['win32-x64', crossFlags('x86_64-w64-windows-gnu', 'any-windows-any')],
];

function tidyFlags(source: string): readonly string[] {
  if (source.startsWith('checks/')) return [];
  for (const [target, system] of SYSTEMS) {
    const unit = unitsOf(target, CLANG.compiler).find((unit) => unit.source === source);
    if (unit !== undefined) return [...system, ...unit.flags];
  }
  throw new Error(`No target is built from native/${source}.`);
}

test.each([GCC, CLANG])('$name has no warning', async ({ name, compiler, target }) => {
  await expect(compileAddon(target, compiler, scratch.path(name), ['-Werror'])).resolves.toBeUndefined();
});

test('clang-format would change nothing', () => {
  expect(() => run('native', 'clang-format', '--dry-run', '-Werror', ...FILES)).not.toThrow();
});

test.each(FILES.filter((name) => name.endsWith('.c')))('clang-tidy finds nothing in %s', (source) => {
  expect(run('native', 'clang-tidy', '--quiet', source, '--', ...FLAGS, ...tidyFlags(source))).toBe('');
});
