// Builds dist/: every subpath as ESM and CommonJS with types, and the command as one file.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { build } from 'tsdown';

/** The source file behind each `./dist/….mjs` or `.cjs` that package.json points to. */
function entriesOf(extension: 'mjs' | 'cjs'): string[] {
  const { exports, imports } = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, unknown>;
  const targets = JSON.stringify([exports, imports]).matchAll(new RegExp(`dist/([^"]+)\\.${extension}`, 'g'));
  return [...new Set([...targets].map(([, path]) => `src/${path}.ts`))];
}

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

async function buildLibrary(format: 'esm' | 'cjs'): Promise<void> {
  await build({
    config: false,
    entry: entriesOf(format === 'esm' ? 'mjs' : 'cjs'),
    root: 'src',
    format,
    platform: 'neutral',
    target: 'es2022',
    tsconfig: 'tsconfig.src.json',
    unbundle: true,
    fixedExtension: true,
    dts: true,
    clean: false,
    treeshake: { moduleSideEffects: false },
    deps: { neverBundle: [/^#/, /^node:/] },
    // An engine reads an imported constant anew at each use, which costs a tenth of a short hash.
    inputOptions: { optimization: { inlineConst: { mode: 'all', pass: 2 } } },
    logLevel: 'warn',
    checks: { pluginTimings: false },
  });
}

/** One CommonJS file starts several times faster than a tree of modules. */
function buildCommand(): void {
  buildSync({
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.cjs',
    bundle: true,
    platform: 'node',
    target: 'node20',
  });
}

rmSync('dist', { recursive: true, force: true });
embedWorker();
await buildLibrary('esm');
await buildLibrary('cjs');
buildCommand();
