// The library in realms of its own, which have the language and nothing else: no Node API, TextEncoder or eval.
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';

export type Copy = typeof import('../../src/index') & typeof import('../../src/backend');

/** A script that leaves in `copy` what `contents`, a module in src/, exports. */
export const bundleOf = (contents: string) =>
  buildSync({
    stdin: { contents, resolveDir: 'src' },
    bundle: true,
    globalName: 'copy',
    alias: { '#native': './src/no-addon.ts', '#next-turn': './src/io/stream/turn-timer.ts' },
    write: false,
  }).outputFiles[0].text;

export const BUNDLE = bundleOf("export * from './index'; export * from './backend';");

/** A new copy of the library, in a realm where the script `setUp` ran first. */
export function load(setUp = '', wasm = true, bundle = BUNDLE): Copy {
  const context = createContext({}, { codeGeneration: { strings: false, wasm } });
  return runInContext(`${setUp}; ${bundle}; copy`, context);
}
