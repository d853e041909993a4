// What a user does with the package: install it, compile against it, and run it.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brokenLinks } from '../../test/docs/links';
import { PAGES, parsePage } from '../../test/docs/page';
import { codeBlocksOf } from './code-blocks';
import { ENTRIES, manifest } from './manifest';
import { type Place, run, tool } from './run';

const consumer = (name: string): string => readFileSync(`scripts/package/consumer/${name}.ts`, 'utf8');

/** Makes a new project at `place`, and installs the package from a tarball or a git URL, after those `beside` it. */
export function createProject(place: Place, source: string, ...beside: string[]): void {
  const project = typeof place === 'string' ? place : place.cwd;
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  if (beside.length > 0) install(place, ...beside);
  install(place, source);
}

/** Installs packages in the project at `place`. */
export function install(place: Place, ...packages: string[]): void {
  run(place, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
}

/** The root entry compiles without the DOM's or Node's types, and runs without the optional peers. */
export function checkWithoutPeers(project: string): void {
  for (const peer of Object.keys(manifest.peerDependencies))
    assert.ok(!existsSync(join(project, 'node_modules', peer)), `${peer} was installed unasked`);
  compileAndRun(project, inBothForms('root-only', consumer('root-only')), '--lib', 'es2022');
}

/** A program that reads files compiles without Node's types, which only `createHash` needs. */
export function checkWithoutNodeTypes(project: string): void {
  assert.ok(!existsSync(join(project, 'node_modules/@types/node')));
  compileAndRun(project, inBothForms('files-only', "export { absorbFile } from 'keccak-sponge/node';"));
}

/** The README's example and every subpath work as ESM and as CommonJS. */
export function checkSubpaths(project: string): void {
  const subpaths = consumer('subpaths');
  const untried = ENTRIES.filter((entry) => !subpaths.includes(`from '${entry}';`));
  assert.deepEqual(untried, [], 'consumer/subpaths.ts must import every entry');
  const peers = Object.keys(manifest.peerDependencies).map(
    (peer) => `${peer}@${manifest.devDependencies[peer]}`,
  );
  install(project, ...peers, `@types/node@${manifest.devDependencies['@types/node']}`);
  const sources = {
    ...inBothForms('readme', readmeExample()),
    ...inBothForms('subpaths', subpaths),
  };
  compileAndRun(project, sources, '--types', 'node');
}

/** npm has linked the command, and it runs. */
export function checkCommand(project: string): void {
  const command = join(project, 'node_modules/.bin/keccak-sponge');
  assert.ok(run(project, command, '--version').includes(manifest.version));
  const hex = createHash('sha3-256').update('abc').digest('hex');
  writeFileSync(join(project, 'message'), 'abc');
  assert.equal(run(project, command, 'hash', 'message'), `${hex}  message\n`);
}

/** Each link of the pages that the package holds leads somewhere in it. */
export function checkLinks(project: string): void {
  const root = join(project, 'node_modules/keccak-sponge');
  for (const name of PAGES) {
    const path = join(root, name);
    assert.deepEqual(brokenLinks(parsePage(path, readFileSync(path, 'utf8'))), [], `${name} has dead links`);
  }
}

function readmeExample(): string {
  const [example] = codeBlocksOf('README.md', 'ts');
  assert.ok(example, 'README.md has no ts block');
  return example;
}

function inBothForms(name: string, source: string): Record<string, string> {
  return { [`${name}.mts`]: source, [`${name}.cts`]: source };
}

/** Type-checks the sources, with the package's declarations, under both resolutions, and runs them in Node. */
function compileAndRun(project: string, sources: Record<string, string>, ...options: string[]): void {
  const files = Object.keys(sources);
  for (const file of files) writeFileSync(join(project, file), sources[file]);
  const tsc = [
    tool('tsc'),
    '--strict',
    '--target',
    'es2022',
    '--skipDefaultLibCheck',
    ...options,
    ...files,
  ] as const;
  run(project, ...tsc, '--module', 'preserve', '--moduleResolution', 'bundler', '--noEmit');
  run(project, ...tsc, '--module', 'node16');
  for (const file of files.map((name) => name.replace(/ts$/, 'js'))) {
    run(project, process.execPath, file);
    // This gets the CommonJS build, as an older Node does.
    if (file.endsWith('.cjs')) run(project, process.execPath, '--no-experimental-require-module', file);
  }
}
