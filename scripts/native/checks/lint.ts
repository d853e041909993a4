// The compilers' warnings, clang-format and clang-tidy.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileAddon } from '../compile';
import { FLAGS, type Target, unitsOf } from '../targets';
import { CLANG, GCC, mapAll, run, ZIG } from './tools';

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
  assert.fail(`No target is built from native/${source}.`);
}

/** No tool has anything to say about any file of native/. */
export async function lint(scratch: string): Promise<string> {
  const files = readdirSync('native', { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.[ch]$/.test(name),
  );
  const sources = files.filter((name) => name.endsWith('.c'));
  const inNative =
    (...command: string[]) =>
    (): Promise<unknown> =>
      run(command, { cwd: 'native' });
  const steps = [
    ...[GCC, CLANG].map(
      ({ name, compiler, target }) =>
        (): Promise<unknown> =>
          compileAddon(target, compiler, join(scratch, name), ['-Wall', '-Wextra', '-Werror']),
    ),
    inNative('clang-format', '--dry-run', '-Werror', ...files),
    ...sources.map((source) =>
      inNative('clang-tidy', '--quiet', source, '--', ...FLAGS, ...tidyFlags(source)),
    ),
  ];
  await mapAll(steps, (step) => step());
  return `no warning from gcc or clang; ${files.length} files formatted, ${sources.length} tidy`;
}
