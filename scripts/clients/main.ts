// Runs real clients, unchanged, as they come and through each recipe of the docs. It reads the build in dist/.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { type Bundler, esbuildOn, viteOn, webpackOn } from '../package/bundlers';
import { run } from '../package/run';
import { step } from '../package/step';
import { INSTALLED, NEWEST_NODE } from '../runtimes/installed';
import { copyPackageInto } from '../runtimes/project';
import { installClients } from './install';
import { saveRecipes } from './recipes';

/** What programs/observe.js prints. */
type Report = Record<string, { readonly results: unknown; readonly calls: number }>;

const ENTRY = "export * from '../all.js';";

// Each original is found by a message or a constant that only its Keccak has.
const ORIGINALS = {
  'noble 1': /keccak-f1600 function/,
  'noble 2': /202116108/,
  'js-sha3': /JS_SHA3_NO_WINDOW/,
};

const originalsIn = (code: string): string[] =>
  Object.entries(ORIGINALS).flatMap(([name, mark]) => (mark.test(code) ? name : []));

function observe(module: string, node = process.execPath, ...flags: string[]): Report {
  return JSON.parse(run(project, node, ...flags, 'observe.js', `./${module}`)) as Report;
}

/** Each client gave what it does as it comes, and did so on our kernel. */
function checkReport(report: Report): void {
  assert.deepEqual(Object.keys(report).sort(), Object.keys(asTheyCome));
  for (const [client, { results, calls }] of Object.entries(report)) {
    assert.deepEqual(results, asTheyCome[client].results, `${client} gave another result`);
    assert.ok(calls > 0, `${client} did not use the kernel`);
  }
}

/** `settings` only quiet the bundler about the clients' size, and save it the time to minify them. */
async function checkBundler(recipe: string, bundle: Bundler, settings: object = {}): Promise<void> {
  const config = (await import(pathToFileURL(join(app, recipe)).href)) as { default: object };
  const code = await bundle(app, ENTRY, 'browser', { ...config.default, ...settings });
  assert.deepEqual(originalsIn(code), []);
  writeFileSync(join(project, 'bundle.js'), code);
  checkReport(observe('bundle.js'));
}

const RECIPES: Readonly<Record<string, (recipe: string) => unknown>> = {
  'esbuild.config.js': (recipe) => checkBundler(recipe, esbuildOn),
  'vite.config.js': (recipe) => checkBundler(recipe, viteOn, { build: { chunkSizeWarningLimit: Infinity } }),
  'webpack.config.js': (recipe) =>
    checkBundler(recipe, webpackOn, { performance: false, optimization: { minimize: false } }),
  'keccak.mjs'(recipe) {
    for (const node of [join(INSTALLED, 'node-22/bin/node'), NEWEST_NODE]) {
      // Calls of the accelerator would not be counted.
      checkReport(observe('all.js', node, '--no-addons', '--import', `./app/${recipe}`));
    }
  },
};

const project = mkdtempSync(join(tmpdir(), 'keccak-clients-'));
process.on('exit', () => rmSync(project, { recursive: true, force: true }));
installClients(project, { webpack: '5' });
// As in a pnpm workspace, only the app has the package, and the clients cannot find it from where they are.
const app = join(project, 'app');
mkdirSync(app);
copyPackageInto(app);
cpSync('scripts/clients/programs', project, { recursive: true });
buildSync({ entryPoints: ['examples/airdrop-tree.ts', 'examples/create2-salt.ts'], outdir: project });

const asTheyCome = observe('all.js');
await step('as they come, the clients have their own Keccak', async () => {
  assert.deepEqual(new Set(Object.values(asTheyCome).map(({ calls }) => calls)), new Set([0]));
  assert.deepEqual(originalsIn(await esbuildOn(app, ENTRY)), Object.keys(ORIGINALS));
});
await step('each recipe has a check', () => assert.deepEqual(saveRecipes(app), Object.keys(RECIPES)));
for (const [recipe, check] of Object.entries(RECIPES)) {
  await step(`${recipe}: ${Object.keys(asTheyCome).join(', ')}`, () => check(recipe));
}
copyPackageInto(project);
await step('/ethereum, toNoble and the examples agree with the clients', () =>
  run(project, process.execPath, 'direct.js'),
);
