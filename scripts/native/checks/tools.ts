// The programs that the checks run.
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { INSTALLED } from '../../runtimes/installed';
import { type Compiler, hostCompiler, type Target, zigCompiler } from '../targets';

/** Where .ci/install puts zig. */
export const ZIG = join(INSTALLED, 'zig/bin/zig');

/** A compiler, and what it builds for. */
export interface Toolchain {
  readonly name: string;
  readonly compiler: Compiler;
  readonly target: Target;
}

/** What most installs from source build with. */
export const GCC: Toolchain = { name: 'gcc', compiler: hostCompiler('gcc'), target: 'linux-x64' };

/** What the others build with. */
export const CLANG: Toolchain = { name: 'clang', compiler: hostCompiler('clang'), target: 'linux-x64' };

/** What builds a target for a release. */
export function zigFor(target: Target): Toolchain {
  return { name: `zig ${target}`, compiler: zigCompiler(ZIG, target), target };
}

/** Runs a program. Rejects, with what it printed, unless it exits with 0 within five minutes. */
export function run(
  [program, ...args]: readonly string[],
  options: { readonly cwd?: string; readonly env?: NodeJS.ProcessEnv } = {},
): Promise<{ stdout: string; stderr: string }> {
  return promisify(execFile)(program, args, { maxBuffer: 1 << 26, timeout: 300_000, ...options });
}

/** Does `work` on each item, one for each core at a time. Rejects with every failure, once none is running. */
export async function mapAll<A, B>(items: readonly A[], work: (item: A) => Promise<B>): Promise<B[]> {
  const results: B[] = [];
  const errors: unknown[] = [];
  const queue = items.entries();
  const drain = async (): Promise<void> => {
    for (const [index, item] of queue) {
      await work(item).then(
        (result) => (results[index] = result),
        (error: unknown) => errors.push(error),
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
  if (errors.length > 0) throw new AggregateError(errors);
  return results;
}
