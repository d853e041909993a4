import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';

export const CLI = join(__dirname, '../../dist/cli.cjs');

/** SHA3-256 of "abc". */
export const ABC = sha3('abc');

/** What a terminal is sent when the progress bar goes. */
export const ERASE_LINE = '\x1b[1G\x1b[2K';

export function sha3(data: string | Uint8Array, bits = 256) {
  return createHash(`sha3-${bits}`).update(data).digest('hex');
}

export function runProgram(program: string, args: string[], options: SpawnSyncOptions = {}) {
  const env = { PATH: process.env.PATH, ...options.env };
  const result = spawnSync(program, args, { maxBuffer: 1 << 26, timeout: 50_000, ...options, env });
  const bytes = (result.stdout ?? Buffer.alloc(0)) as Buffer;
  return { status: result.status, stdout: bytes.toString(), stderr: String(result.stderr ?? ''), bytes };
}

/** A temporary folder with these files in it, for the tests of one file or block. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = {
    path: '',
    write(name: string, data: string | Uint8Array) {
      mkdirSync(dirname(join(folder.path, name)), { recursive: true });
      writeFileSync(join(folder.path, name), data);
    },
    tool: (program: string, args: string[], options?: SpawnSyncOptions) =>
      runProgram(program, args, { cwd: folder.path, ...options }),
    run: (args: string | string[], options?: SpawnSyncOptions) =>
      folder.tool(process.execPath, [CLI, ...(typeof args === 'string' ? args.split(' ') : args)], options),
    /** Runs a shell script, in which `ks` is the command. */
    shell: (script: string) =>
      folder.tool('bash', ['--norc', '-c', `ks() { "$NODE" "$CLI" "$@"; }; export -f ks; ${script}`], {
        env: { NODE: process.execPath, CLI, SHELL: '/bin/bash' },
      }),
  };
  beforeAll(() => {
    folder.path = mkdtempSync(join(tmpdir(), 'keccak-sponge-'));
    for (const [name, data] of Object.entries(files)) folder.write(name, data);
  });
  afterAll(() => rmSync(folder.path, { recursive: true }));
  return folder;
}

/** The run failed with this status, printed nothing, and said why in one line. */
export function expectFault(result: ReturnType<typeof runProgram>, status: number, cause: string) {
  expect(result.stderr).toMatch(/^keccak-sponge: [^\n]+\n$/);
  expect(result.stderr).toContain(cause);
  expect(result).toMatchObject({ status, stdout: '' });
}

/** Declares tests that need another program. Without it they are skipped, or fail if REQUIRE_REAL_TOOLS is 1. */
export function withTool(program: string, probe: string, declareTests: () => void) {
  const title = `with ${basename(program)}`;
  if (runProgram(program, probe.split(' '), { input: '' }).status === 0) return describe(title, declareTests);
  if (process.env.REQUIRE_REAL_TOOLS === '1') {
    return test(title, () =>
      Promise.reject(new Error(`REQUIRE_REAL_TOOLS is 1, but \`${program} ${probe}\` fails`)),
    );
  }
  process.stderr.write(`Skipping the command's tests ${title}: \`${program} ${probe}\` does not run here.\n`);
  return describe.skip(title, declareTests);
}

export const testOnLinux = process.platform === 'linux' ? test : test.skip;
