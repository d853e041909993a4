// Builds dist/: the addon, every subpath as ESM and CommonJS with types, and the command as one file.
import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, buildSync, type Plugin } from 'esbuild';
import { buildAddons } from './addons';
import { completeCommonJs } from './commonjs';
import { CJS, ESM } from './formats';
import { buildCode, buildDeclarations } from './library';

/** Workers start from a string, so that users need no bundler set-up and no second file to serve. */
function embedWorker(): void {
  const { outputFiles } = buildSync({
    entryPoints: ['src/io/threads/worker.ts'],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
    // A worker is told where the addon is.
    alias: { '#native': './src/no-addon.ts' },
  });
  const source = JSON.stringify(outputFiles[0].text);
  writeFileSync(
    'src/io/threads/worker.built.ts',
    `/** worker.ts and all that it imports, as one script. */\nexport const WORKER_SOURCE: string = ${source};\n`,
  );
}

/** The command's workers load the command itself, so it need not hold the library a second time. */
const commandWorkers: Plugin = {
  name: 'command-workers',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/worker\.built$/ }, () => ({ path: resolve('src/cli/worker-source.ts') })),
};

/** One CommonJS file starts several times faster than a tree of modules, and each of its bytes takes time to parse. */
async function buildCommand(): Promise<void> {
  await build({
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.cjs',
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    // `import()` of one of Node's modules would start the loader of ES modules.
    supported: { 'dynamic-import': false },
    alias: { 'node:worker_threads': './scripts/build/late-workers.cjs' },
    define: { 'import.meta.dirname': '__dirname' },
    plugins: [commandWorkers],
  });
}

rmSync('dist', { recursive: true, force: true });
await buildAddons();
embedWorker();
for (const format of [ESM, CJS]) {
  await buildCode(format);
  await buildDeclarations(format);
}
completeCommonJs();
await buildCommand();
