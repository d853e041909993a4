// Each bundler, as a function from a module's text to its minified bundle.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

/**
 * Bundles `contents` as a module of `project`, and gives an ES module with the same exports. A warning is an error.
 *
 * @param config - More settings, in the bundler's own form.
 */
export type Bundler = (
  project: string,
  contents: string,
  platform?: 'browser' | 'node',
  config?: object,
) => string | Promise<string>;

/** esbuild's whole result, with the files that it read. */
export function runEsbuild(
  project: string,
  contents: string,
  options: esbuild.BuildOptions = {},
): { readonly code: string; readonly inputs: readonly string[] } {
  const { outputFiles, metafile, warnings } = esbuild.buildSync({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    minify: true,
    format: 'esm',
    ...options,
    write: false,
    metafile: true,
  });
  assert.deepEqual(warnings, []);
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The checkout's esbuild. */
export const esbuildOn: Bundler = (project, contents, platform = 'browser', config = {}) =>
  runEsbuild(project, contents, { platform, ...config }).code;

/** The checkout's Vite. */
export const viteOn: Bundler = async (project, contents, platform, config = {}) => {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const usual: vite.InlineConfig = {
    root: project,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...vite.createLogger('warn'), warn, warnOnce: warn },
    ssr: { noExternal: true },
    build: {
      write: false,
      ssr: platform === 'node',
      minify: true,
      rolldownOptions: { input: entryOf(project, contents), preserveEntrySignatures: 'strict' },
    },
  };
  const { output } = (await vite.build(vite.mergeConfig(usual, config))) as vite.Rolldown.RolldownOutput;
  assert.deepEqual(warnings, []);
  return output[0].code;
};

type Stats = Record<'hasErrors' | 'hasWarnings', () => boolean>;
type Webpack = (config: object, done: (error: Error | null, stats: Stats) => void) => void;

/** The project's own webpack, which the checkout lacks. */
export const webpackOn: Bundler = async (project, contents, platform, config) => {
  const entry = entryOf(project, contents);
  const stats = await promisify(createRequire(entry)('webpack') as Webpack)({
    mode: 'production',
    context: project,
    entry,
    target: [platform === 'node' ? 'node20' : 'web', 'es2022'],
    experiments: { outputModule: true },
    output: { path: project, filename: 'webpacked.mjs', library: { type: 'module' } },
    ...config,
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), String(stats));
  return readFileSync(join(project, 'webpacked.mjs'), 'utf8');
};

function entryOf(project: string, contents: string): string {
  const path = join(project, 'bundled.mjs');
  writeFileSync(path, contents);
  return path;
}
