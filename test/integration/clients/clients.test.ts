// Real clients run unchanged, first as they come and then through each recipe of the docs.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parsePage } from '../docs/page';
import { scratchFolder } from '../../support/scratch';
import { NEWEST_NODE, NODE_22 } from '../installed';
import { copyPackageInto } from '../projects';
import { run } from '../run';
import { installClients } from './install';

/** What programs/observe.js prints: each client's results, and how often it called our kernel. */
type Report = Record<string, { results: unknown; calls: number }>;

const project = scratchFolder().folder;
const app = join(project, 'app');

// The first line of each `js` block names its file.
const RECIPES = parsePage('', readFileSync('docs/recipes.md', 'utf8'))
  .blocks.filter(({ language }) => language === 'js')
  .map(({ code }) => ({ name: /^\/\/ ([\w.-]+\.m?js)\b/.exec(code)![1], code }));

// Each original is found by a message or a constant that only its Keccak has.
const ORIGINALS = {
  'noble 1': /keccak-f1600 function/,
  'noble 2': /202116108|0x0c0c0c0c/,
  'js-sha3': /JS_SHA3_NO_WINDOW/,
};

const originalsIn = (code: string) =>
  Object.entries(ORIGINALS).flatMap(([name, mark]) => (mark.test(code) ? name : []));

const bundle = (bundler: string, ...config: string[]) =>
  run(app, process.execPath, join(__dirname, '../bundle.js'), bundler, 'browser', 'entry.js', ...config);

const observe = (module: string, node = process.execPath, ...flags: string[]): Report =>
  JSON.parse(run(project, node, ...flags, 'observe.js', module));

let asTheyCome: Report;

beforeAll(() => {
  installClients(project, { webpack: '5' });
  cpSync(join(__dirname, 'programs'), project, { recursive: true });
  // As in a pnpm workspace, only the app has the package, and the clients cannot find it from where they are.
  mkdirSync(app);
  copyPackageInto(app);
  writeFileSync(join(app, 'entry.js'), "export * from '../all.js';");
  for (const { name, code } of RECIPES) writeFileSync(join(app, name), code);
  asTheyCome = observe('./all.js');
});

function expectSameResultsOnOurKernel(report: Report) {
  const expected = Object.entries(asTheyCome).map(([name, { results }]) => [name, { results }]);
  expect(report).toMatchObject(Object.fromEntries(expected));
  expect(Object.keys(report).filter((name) => report[name].calls === 0)).toEqual([]);
}

test('as they come, the clients use their own Keccak', () => {
  expect([...new Set(Object.values(asTheyCome).map(({ calls }) => calls))]).toEqual([0]);
  expect(originalsIn(bundle('esbuild'))).toEqual(Object.keys(ORIGINALS));
});

test('the recipes are those that are tested here', () => {
  const names = RECIPES.map(({ name }) => name).sort();
  expect(names).toEqual(['esbuild.config.js', 'keccak.mjs', 'vite.config.js', 'webpack.config.js']);
});

test.each(['esbuild', 'vite', 'webpack'])('the recipe for %s replaces each original', (bundler) => {
  const code = bundle(bundler, `${bundler}.config.js`);
  expect(originalsIn(code)).toEqual([]);
  writeFileSync(join(project, 'bundle.js'), code);
  expectSameResultsOnOurKernel(observe('./bundle.js'));
});

test.each([
  ['Node 22', NODE_22],
  ['the newest Node', NEWEST_NODE],
])('the recipe with no bundler works in %s', (_, node) => {
  // Calls of the accelerator would not be counted.
  expectSameResultsOnOurKernel(observe('./all.js', node, '--no-addons', '--import', './app/keccak.mjs'));
});

test('/ethereum, toNoble and the examples agree with the clients', () => {
  for (const file of ['direct.js', 'inputs.js']) cpSync(join(project, file), join(app, file));
  buildSync({ entryPoints: ['examples/airdrop-tree.ts', 'examples/create2-salt.ts'], outdir: app });
  expect(() => run(app, process.execPath, 'direct.js')).not.toThrow();
});
