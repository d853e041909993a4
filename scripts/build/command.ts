// The command, as one CommonJS file. That starts several times faster than a tree of modules.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, type Metafile, type Plugin } from 'esbuild';

/** The command's workers load the command itself, so it need not hold the library a second time. */
const commandWorkers: Plugin = {
  name: 'command-workers',
  setup: ({ onLoad }) =>
    onLoad({ filter: /worker\.built\.ts$/ }, () => ({
      contents: 'export const WORKER_SOURCE = `require(${JSON.stringify(__filename)}).work(port);`;',
    })),
};

/** Writes `dist/cli.cjs`, and beside it the licences of the packages that it holds. */
export async function buildCommand(): Promise<void> {
  const { metafile } = await build({
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.cjs',
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    metafile: true,
    // `import()` of one of Node's modules would start the loader of ES modules.
    supported: { 'dynamic-import': false },
    alias: { 'node:worker_threads': './scripts/build/late-workers.cjs' },
    define: { 'import.meta.dirname': '__dirname' },
    plugins: [commandWorkers],
  });
  writeFileSync('dist/cli.licenses.txt', packagesIn(metafile).map(licenceOf).join('\n'));
}

function packagesIn({ inputs }: Metafile): string[] {
  const folders = Object.keys(inputs).map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return [...new Set(folders)].filter((folder) => folder !== undefined);
}

function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence to ship`);
  return `== ${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}
