// The compilers that users' addons come from.
import { type Compiler, hostCompiler, type Target, zigCompiler } from '../../../scripts/build/targets';
import { ZIG } from '../installed';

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
  return { name: `zig for ${target}`, compiler: zigCompiler(ZIG, target), target };
}
