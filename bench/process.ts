// Each measurement gets a new process with no TypeScript loader. A loader takes memory, and it transfers buffers,
// after which V8 runs all typed-array code slower: noble by a third.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';

/** The script for `node --input-type=module` that runs `source`, whose imports are relative to this folder. */
export function compile(source: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: 'bench' },
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Runs `source` in a new process, and yields each line of JSON that it prints. */
export async function* runAlone<T>(source: string): AsyncIterable<T> {
  const child = spawn(process.execPath, ['--input-type=module'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  child.stdin.end(compile(source));
  for await (const line of createInterface(child.stdout)) yield JSON.parse(line) as T;
  const [status] = (await closed) as [number | null];
  if (status !== 0) throw new Error(`a measurement ended with status ${status}`);
}
