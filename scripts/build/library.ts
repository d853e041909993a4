// The library in one format: its code in few files, and its declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import { build, type InlineConfig } from 'tsdown';
import { chunksOf } from './chunks';
import { type Format, PRIVATE_ENTRIES, publicEntries } from './formats';
import { declarationsOnly, directExports, flushLeft, inlineNumbers, plainExports } from './plugins';

function optionsFor({ name, folder, extensions }: Format): InlineConfig {
  return {
    config: false,
    root: 'src',
    format: name,
    outDir: folder,
    outExtensions: () => extensions,
    platform: 'neutral',
    target: 'es2022',
    tsconfig: 'tsconfig.src.json',
    clean: false,
    treeshake: { moduleSideEffects: false },
    deps: { neverBundle: [/^#/, /^node:/] },
    logLevel: 'warn',
    checks: { pluginTimings: false },
  };
}

/** Writes a file for each entry, and the chunks that they share. */
export async function buildCode(format: Format): Promise<void> {
  await build({
    ...optionsFor(format),
    entry: [...publicEntries(format), ...PRIVATE_ENTRIES, 'src/accelerated.ts'],
    // The CommonJS files lie one folder deeper.
    define: format.name === 'cjs' ? { 'import.meta.dirname': "__dirname + '/..'" } : {},
    dts: false,
    plugins: [inlineNumbers, plainExports, flushLeft, directExports],
    // Short names of variables are parsed faster. Functions' names and line breaks stay, for stack traces.
    minify: {
      compress: false,
      mangle: { toplevel: true, keepNames: true },
      codegen: { removeWhitespace: false },
    },
    inputOptions: {
      // An engine reads an imported constant anew at each use, which costs a tenth of a short hash.
      optimization: { inlineConst: { mode: 'all', pass: 2 } },
    },
    outputOptions: {
      codeSplitting: chunksOf(format),
      // The core lies beside the root entry, since each further folder on its path takes time to resolve.
      chunkFileNames: ({ name }) => `${name === 'core' ? '' : 'chunks/'}[name]${format.extensions.js}`,
      // Editors read the doc comments from the declarations.
      comments: { jsdoc: false },
      // The source is written for strict mode, which CommonJS has to ask for.
      strict: format.name === 'cjs',
    },
  });
}

/** Writes one file of declarations for each source file, so that no two names clash and get a suffix. */
export async function buildDeclarations(format: Format): Promise<void> {
  await build({
    ...optionsFor(format),
    entry: publicEntries(format),
    unbundle: true,
    dts: { emitDtsOnly: true },
    plugins: [declarationsOnly],
  });
  makeNodeTypesOptional(`${format.folder}/compat/node-hash/create-hash${format.extensions.dts}`);
}

/** A program that only reads files need not have Node's types. Without them, `createHash` is untyped. */
function makeNodeTypesOptional(path: string): void {
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^import .*"node:/gm, '// @ts-ignore\n$&'));
}
