// Builds dist/: the addon, every subpath as ESM and CommonJS with types, and the command as one file.
import { rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { SCALAR_MODULE } from '../../src/core/backend/generated/wasm-scalar';
import { SIMD_MODULE } from '../../src/core/backend/generated/wasm-simd';
import { buildAddons } from './addons';
import { buildCommand } from './command';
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

/** Writes the files that src/workerd.ts imports. */
function writeWasmFiles(): void {
  for (const [name, json] of Object.entries({ scalar: SCALAR_MODULE, simd: SIMD_MODULE }))
    writeFileSync(`dist/${name}.wasm`, Uint8Array.from(JSON.parse(json) as number[]));
}

rmSync('dist', { recursive: true, force: true });
await buildAddons();
embedWorker();
for (const format of [ESM, CJS]) {
  await buildCode(format);
  await buildDeclarations(format);
}
writeWasmFiles();
completeCommonJs();
await buildCommand();
