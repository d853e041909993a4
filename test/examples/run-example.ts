import { execFileSync } from 'node:child_process';

/** The lines that an example prints when a user runs it. */
export function runExample(name: string, ...operands: string[]): string[] {
  const args = ['--import', 'tsx', `examples/${name}.ts`, ...operands];
  return execFileSync(process.execPath, args, { encoding: 'utf8' }).trimEnd().split('\n');
}

/** Imports an example without showing what it prints. */
export async function quietly<T>(load: () => Promise<T>): Promise<T> {
  const log = jest.spyOn(console, 'log').mockImplementation();
  return load().finally(() => log.mockRestore());
}
