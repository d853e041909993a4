// What the addon is built from, and with which flags, for each target.
import { createRequire } from 'node:module';

/** The name of each target: Node's `process.platform` and `process.arch`. */
export const TARGETS = ['linux-x64', 'linux-arm64', 'darwin-x64', 'darwin-arm64', 'win32-x64'] as const;

/** One of {@link TARGETS}. */
export type Target = (typeof TARGETS)[number];

/** A C compiler that takes GCC's options. */
export interface Compiler {
  /** The program, and the arguments that always follow it. */
  readonly command: readonly string[];
  /** The options that turn on each set of instructions, which zig spells its own way. cpu.c tests for just these. */
  readonly instructions: Readonly<Record<'avx512' | 'avx2' | 'sha3', readonly string[]>>;
}

/** A file of C, from native/, and the instructions that it alone may use. */
export interface Unit {
  readonly source: string;
  readonly flags: readonly string[];
}

const ZIG_TARGETS: Record<Target, string> = {
  'linux-x64': 'x86_64-linux-gnu',
  'linux-arm64': 'aarch64-linux-gnu',
  'darwin-x64': 'x86_64-macos',
  'darwin-arm64': 'aarch64-macos',
  'win32-x64': 'x86_64-windows-gnu',
};

/** A compiler for the machine that it runs on. `command` may hold arguments, as `CC` does. */
export function hostCompiler(command: string): Compiler {
  const avx2 = ['-mavx2', '-mbmi', '-mbmi2'];
  const instructions = {
    avx512: [...avx2, '-mavx512f', '-mavx512vl'],
    avx2,
    sha3: ['-march=armv8.2-a+crypto+sha3'],
  };
  return { command: command.trim().split(/\s+/), instructions };
}

/** The `zig` at `program`, as a compiler for any target. */
export function zigCompiler(program: string, target: Target): Compiler {
  const avx2 = '-mcpu=x86_64+avx2+bmi+bmi2';
  const sha3 = target === 'darwin-arm64' ? '-mcpu=apple_m1' : '-mcpu=generic+v8_2a+aes+sha3';
  const instructions = { avx512: [`${avx2}+avx512f+avx512vl+evex512`], avx2: [avx2], sha3: [sha3] };
  return { command: [program, 'cc', '-target', ZIG_TARGETS[target]], instructions };
}

const headers = createRequire(`${process.cwd()}/package.json`)('node-api-headers') as { include_dir: string };

/** The options for every file. */
export const FLAGS: readonly string[] = [
  '-std=gnu11',
  '-O2',
  '-g0',
  '-Wall',
  '-Wextra',
  '-fPIC',
  '-fvisibility=hidden',
  '-fno-strict-aliasing',
  // The kernels call nothing, and so no code that would leave a secret where they cannot zero it.
  '-ffreestanding',
  '-fno-stack-protector',
  '-U_FORTIFY_SOURCE',
  // Left to itself, a compiler packs lanes and pointers into vectors, which is slower, and hides what is secret.
  '-fno-tree-vectorize',
  '-fno-tree-slp-vectorize',
  // The rounds are fastest in the order in which they are written. Only gcc knows this option.
  '-fno-schedule-insns2',
  '-Wno-ignored-optimization-argument',
  '-fomit-frame-pointer',
  '-isystem',
  headers.include_dir,
];

/** The kernels of a target, and the test of which can run. They need neither Node nor the system. */
export function kernelUnits(target: Target, { instructions }: Compiler): Unit[] {
  const { avx512, avx2, sha3 } = instructions;
  const [folder, sets]: [string, Record<string, readonly string[]>] = target.endsWith('x64')
    ? ['x64', { avx512, avx2 }]
    : ['arm64', { sha3 }];
  const kernels = Object.entries(sets).flatMap(([name, flags]) =>
    ['wide', 'single'].map((kind) => ({ source: `${folder}/${name}-${kind}.c`, flags })),
  );
  return [...kernels, ...[`${folder}/cpu.c`, 'kernel/constants.c'].map((source) => ({ source, flags: [] }))];
}

/** Every file of a target's addon. */
export function unitsOf(target: Target, compiler: Compiler): Unit[] {
  const system = target.startsWith('win32') ? 'os/windows.c' : 'os/posix.c';
  const rest = ['addon/module.c', 'addon/table.c', 'addon/file.c', system];
  return [...kernelUnits(target, compiler), ...rest.map((source) => ({ source, flags: [] }))];
}

/** The options that link a target's addon, with no C library where the system allows that. */
export function linkFlags(target: Target): string[] {
  if (target.startsWith('darwin'))
    return ['-shared', '-Wl,-undefined,dynamic_lookup', '-Wl,-install_name,addon'];
  if (target.startsWith('win32')) return ['-shared', '-nostdlib', '-lkernel32'];
  // A missing function is then an error when the addon loads, not a crash when it is called.
  return ['-shared', '-nostdlib', '-Wl,-z,now', '-Wl,-z,noexecstack'];
}
