// Builds dist/: the addon, every subpath as ESM and CommonJS with types, and the command as one file.
import { rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { writeAcceleratedEntries } from './accelerated';
import { buildAddons } from './addons';
import { CJS, ESM, writeCommonJsScope } from './formats';
import { buildCode, buildDeclarations } from './library';

/** Workers start from a string, so that users need no bundler set-up and no second file to serve. */
function embedWorker(): void {
  const { outputFiles } = buildSync({
    entryPoints: ['src/threads/worker.ts'],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  const source = JSON.stringify(outputFiles[0].text);
  writeFileSync(
    'src/threads/worker.built.ts',
    `/** worker.ts and all that it imports, as one script. */\nexport const WORKER_SOURCE: string = ${source};\n`,
  );
}

/** One CommonJS file starts several times faster than a tree of modules, and each of its bytes takes time to parse. */
function buildCommand(): void {
  buildSync({
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.cjs',
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    alias: { 'node:worker_threads': './scripts/build/late-workers.cjs' },
  });
}

rmSync('dist', { recursive: true, force: true });
await buildAddons();
embedWorker();
for (const format of [ESM, CJS]) {
  await buildCode(format);
  await buildDeclarations(format);
  writeAcceleratedEntries(format);
}
writeCommonJsScope();
buildCommand();
