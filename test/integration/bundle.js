// `node bundle.js BUNDLER PLATFORM ENTRY [CONFIG] [--smallest]` prints the bundle of a module in the current folder,
// as an ES module. A warning is an error. This is a program because jest cannot load Vite, which is ESM only.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { cwd, stdout } from 'node:process';
import { parseArgs, promisify } from 'node:util';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { smallest: { type: 'boolean' } },
});
const [bundler, platform, entryName, configName] = positionals;
const entry = resolve(entryName);
const config = configName ? (await import(resolve(configName))).default : {};

async function esbuild() {
  const { build } = await import('esbuild');
  const usual = { entryPoints: [entry], platform, bundle: true, minify: true, format: 'esm', write: false };
  const { outputFiles, warnings } = await build({ ...usual, ...config });
  assert.deepEqual(warnings, []);
  return outputFiles[0].text;
}

async function vite() {
  const { build, createLogger, mergeConfig } = await import('vite');
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const usual = {
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('warn'), warn, warnOnce: warn },
    ssr: { noExternal: true },
    build: {
      write: false,
      ssr: platform === 'node',
      minify: true,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' },
    },
  };
  const { output } = await build(mergeConfig(usual, config));
  assert.deepEqual(warnings, []);
  return output[0].code;
}

// The checkout has no webpack, so this is the project's own.
async function webpack() {
  const stats = await promisify(createRequire(entry)('webpack'))({
    mode: 'production',
    entry,
    target: [platform === 'node' ? 'node20' : 'web', 'es2022'],
    experiments: { outputModule: true },
    output: { path: cwd(), filename: 'webpacked.mjs', library: { type: 'module' } },
    performance: false,
    // Only webpack is slow to minify.
    optimization: { minimize: values.smallest === true },
    ...config,
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), String(stats));
  return readFileSync('webpacked.mjs', 'utf8');
}

stdout.write(await { esbuild, vite, webpack }[bundler]());
