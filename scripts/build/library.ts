// The library in one format: its code in few files, and its declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import { build, type InlineConfig, type Rolldown } from 'tsdown';
import { KEPT_IMPORTS } from './commonjs';
import { type Format, manifest, publicEntries, sourceOf } from './formats';

// Each file that Node loads costs about half a millisecond, so all that the root imports is one chunk.
const CORE = { name: 'core', test: /src[\\/]index\.ts$/, priority: 1 };

// No bundler drops part of a CommonJS file, and the stand-ins for SHA-1 and SHA-2 need no more of the core than this.
const BYTES = { name: 'bytes', test: /src[\\/]core[\\/]bytes[\\/]/, priority: 2 };

// What all stand-ins share, which would otherwise be a file for each module. It needs no more than BYTES.
const STAND_INS = { name: 'stand-ins', test: /src[\\/]compat[\\/]common[\\/](input|state)\.ts$/ };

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
    deps: { neverBundle: [/^node:/, /\.wasm$/, ...importsOf(name)] },
    logLevel: 'warn',
    checks: { pluginTimings: false },
  };
}

function importsOf(format: Format['name']): readonly string[] {
  return format === 'esm' ? Object.keys(manifest.imports) : KEPT_IMPORTS;
}

/** Writes a file for each entry, and the chunks that they share. */
export async function buildCode(format: Format): Promise<void> {
  const isEsm = format.name === 'esm';
  const privateEntries = importsOf(format.name).flatMap((key) => Object.values(manifest.imports[key]));
  await build({
    ...optionsFor(format),
    entry: [...publicEntries(format), ...new Set(privateEntries.map(sourceOf))],
    // The CommonJS files lie one folder deeper.
    define: isEsm ? {} : { 'import.meta.dirname': "__dirname + '/..'" },
    dts: false,
    // Short names of variables are parsed faster. Functions' names and line breaks stay, for stack traces.
    minify: {
      compress: { keepNames: { function: true, class: true } },
      mangle: { toplevel: true, keepNames: true },
      codegen: { removeWhitespace: false },
    },
    inputOptions: {
      // An engine reads an imported constant anew at each use, which costs a tenth of a short hash.
      optimization: { inlineConst: { mode: 'all', pass: 2 } },
      experimental: { attachDebugInfo: 'none' },
    },
    outputOptions: {
      codeSplitting: { groups: isEsm ? [CORE, STAND_INS] : [BYTES, CORE, STAND_INS] },
      chunkFileNames: ({ name }) => `${name === 'core' ? '' : 'chunks/'}[name]${format.extensions.js}`,
      // Editors read the doc comments from the declarations.
      comments: { jsdoc: false },
      // The source is written for strict mode, which CommonJS has to ask for.
      strict: !isEsm,
    },
  });
}

/** For CommonJS, tsdown writes the code too, in spite of `emitDtsOnly`. */
const declarationsOnly: Rolldown.Plugin = {
  name: 'declarations-only',
  generateBundle(_, files) {
    for (const name of Object.keys(files)) if (name.endsWith('.js')) Reflect.deleteProperty(files, name);
  },
};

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
