import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import type { ON_FILE, SIZED } from './workloads';

/** The peak resident memory, in MB, of a new process that runs one workload once. */
export function peakMemory(
  name: keyof typeof SIZED | keyof typeof ON_FILE,
  argument: number | string,
): number {
  const contents = `import { ON_FILE, ownPeak, SIZED } from './workloads';
    await { ...SIZED, ...ON_FILE }.${name}(${JSON.stringify(argument)})();
    console.log(ownPeak());`;
  // Compiled here, since a TypeScript loader in the child would count towards its memory.
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: 'bench' },
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
  });
  const kibibytes = execFileSync(process.execPath, ['--input-type=module'], { input: outputFiles[0].text });
  return (Number(kibibytes) * 1024) / 1e6;
}
