// Runs in Stryker's sandbox, and joins the instrumented source and the core's tests into one test file.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const FOLDERS = [
  ...['keccak', 'algorithms', 'sponge', 'bytes', 'sponge/saved', 'backend', '.'].map(
    (name) => `test/core/${name}`,
  ),
  'test/strobe',
  'property-tests/core',
];

/** These files come last, in this order, since a mutant's run ends at the first failure. */
const SLOW = [
  'scratch-memory',
  'leftovers',
  'utf8',
  'bytes/bytes',
  'core/bytes',
  'arguments',
  'core/sponge',
  'core/permutation',
  'core/saved',
  'fixtures',
  'trees',
  'pitfalls',
  'definitions',
  'batches',
  'slots',
  'oracles',
];
const rankOf = (file: string) => SLOW.findIndex((name) => file.endsWith(`${name}.test.ts`));

const filesIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name}`);

// These read generated code, which is not mutated, or lint or bundle the source anew.
const files = [...FOLDERS, 'test/support/core']
  .flatMap(filesIn)
  .filter((file) => !/constant-time|hosts|interruptions|layers/.test(file));
const helpers = files.filter((file) => !file.endsWith('.test.ts'));

// Stryker cannot see into the bundle, so a test's name must change with its code, or an old result would be reused.
function titleOf(file: string) {
  const hash = [file, ...helpers].reduce((h, path) => h.update(readFileSync(path)), createHash('sha256'));
  return `${file} (${hash.digest('hex').slice(0, 6)})`;
}

const suites = files
  .filter((file) => !helpers.includes(file))
  .sort((a, b) => rankOf(a) - rankOf(b))
  .map((file) => `declare(${JSON.stringify(titleOf(file))}, () => require('./${file}'));`);

const contents = `
  import fc from 'fast-check';
  import './test/support/core/tracking';
  import './test/support/seed';
  fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: 25, endOnFailure: true });

  // A mutant that throws while the library loads is killed, where Stryker would leave it out of the count.
  function declare(title, load) {
    describe(title, () => {
      try {
        load();
      } catch (error) {
        test('loads', () => Promise.reject(error));
      }
    });
  }
  ${suites.join('\n')}`;

buildSync({
  stdin: { contents, resolveDir: '.' },
  outfile: 'dist/mutation/core.cjs',
  bundle: true,
  platform: 'node',
  // Some tests load copies of the library with esbuild, which cannot run from inside a bundle.
  external: ['esbuild'],
  alias: { '#native': './src/no-addon.ts' },
  // The package says that it has no side effects, which would drop the seed.
  ignoreAnnotations: true,
  banner: { js: "'use strict';" },
});
