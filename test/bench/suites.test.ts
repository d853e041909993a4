import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeProject, SUITES } from '../../bench/project';
import { PUBLISHED_ROW } from '../../bench/publish';
import { runSuite } from '../../bench/run';
import { scratchFolder } from '../support/scratch';

// Prettier does not load in jest, and these tests format nothing.
jest.mock('prettier', () => ({}));

const { folder, path } = scratchFolder();
const project = makeProject(folder, 'this', '.');

test('each row that the benchmark page shows is in a suite', () => {
  const list = `for (const suite of ${JSON.stringify(SUITES)}) {
    for (const { work, peer } of (await import(\`./\${suite}.js\`)).rows) console.log(work, '÷', peer);
  }`;
  const rows = execFileSync(process.execPath, ['--input-type=module', '-e', list], { cwd: project });
  const lines = readFileSync('docs/benchmarks.md', 'utf8').matchAll(PUBLISHED_ROW);
  const published = [...lines].map(([, work, peer]) => `${work} ÷ ${peer}`);
  expect(published).toContain('SHA3-256, 1 MiB, native ÷ node:crypto');
  expect(published.filter((row) => !String(rows).split('\n').includes(row))).toEqual([]);
});

test.each([
  ['subpath', { './backend': './dist/backend.js' }, './in-place'],
  ['name', { './backend': './dist/backend.js', './in-place': './dist/empty.js' }, 'permuteInPlace'],
])('a suite is skipped against a build that lacks a %s', async (name, exports, lacking) => {
  const old = path(`old-${name}`);
  mkdirSync(join(old, 'dist'), { recursive: true });
  writeFileSync(join(old, 'package.json'), JSON.stringify({ type: 'module', exports }));
  writeFileSync(join(old, 'dist/backend.js'), 'export let accelerators, useAccelerator, useBackend;');
  writeFileSync(join(old, 'dist/empty.js'), '');

  const other = { name: 'old', project: makeProject(folder, name, old) };
  expect(await runSuite({ suite: 'in-place', only: '', project, other })).toEqual([
    `Skipped \`permuteInPlace\`: the other build has no \`${lacking}\`.`,
  ]);
});
