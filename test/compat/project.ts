// Projects that have installed the built package.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
const projects: string[] = [];

afterAll(() => projects.forEach((folder) => rmSync(folder, { recursive: true })));

/** A new project with these files, this package, and the named packages from our own node_modules. */
export function project(files: Record<string, string>, ...packages: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'compat-'));
  projects.push(folder);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/keccak-sponge'), 'junction');
  for (const name of packages) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function node(cwd: string, ...args: string[]) {
  try {
    return execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  } catch (error: any) {
    // tsc reports on standard output.
    throw new Error(error.message + error.stdout, { cause: error });
  }
}

/** Type-checks and compiles some of a project's files. */
export function compile(folder: string, files: readonly string[]) {
  const flags = '--strict --module nodenext --target es2022 --lib es2022 --types node'.split(' ');
  node(folder, join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, ...files);
}
