// Runs a C compiler.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { type Compiler, FLAGS, linkFlags, type Target, type Unit, unitsOf } from './targets';

/** One program or library. */
export interface Build {
  readonly compiler: Compiler;
  readonly units: readonly Unit[];
  /** Options for each file, after the usual ones. */
  readonly flags?: readonly string[];
  readonly link: readonly string[];
  readonly output: string;
  /** The folder that the sources are in. */
  readonly folder?: string;
}

/** Compiles and links. If the compiler fails, the error holds what it said. */
export async function compile({
  compiler,
  units,
  flags = [],
  link,
  output,
  folder = 'native',
}: Build): Promise<void> {
  const [program, ...fixed] = compiler.command;
  const run = (...args: string[]): Promise<unknown> =>
    promisify(execFile)(program, [...fixed, ...args], { cwd: folder });
  const scratch = mkdtempSync(join(tmpdir(), 'keccak-sponge-'));
  const objects = units.map((_, index) => join(scratch, `${index}.o`));
  try {
    // None may still be writing when the folder is removed.
    const results = await Promise.allSettled(
      units.map((unit, index) =>
        run(...FLAGS, ...unit.flags, ...flags, '-c', unit.source, '-o', objects[index]),
      ),
    );
    for (const result of results) if (result.status === 'rejected') throw result.reason;
    const linked = join(scratch, 'addon.node');
    await run(...objects, ...link, '-o', linked);
    // A linker may write further files beside its output, and put its name in it.
    copyFileSync(linked, resolve(output));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Builds a target's addon, as it is shipped. */
export function compileAddon(
  target: Target,
  compiler: Compiler,
  output: string,
  flags?: readonly string[],
): Promise<void> {
  return compile({
    compiler,
    units: unitsOf(target, compiler),
    flags,
    link: ['-O2', '-s', ...linkFlags(target)],
    output,
  });
}
