// What a user does with the tarball: install it, compile against it, and run it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brokenLinks } from '../docs/links';
import { PAGES, parsePage } from '../docs/page';
import { scratchFolder } from '../../support/scratch';
import { hostAccelerators } from '../host';
import { ABC, createProject, ENTRIES, install, manifest, pack, PEERS } from '../projects';
import { run, tool } from '../run';
import { expectAccelerator } from './accelerator';

const scratch = scratchFolder();
const readPage = (path: string) => parsePage(path, readFileSync(path, 'utf8'));
const readProgram = (name: string) => readFileSync(join(__dirname, 'programs', name), 'utf8');

let tarball: string;
beforeAll(() => void (tarball = pack(scratch.path('sources'))));

/** Type-checks each source as ESM and as CommonJS, under both of TypeScript's resolutions, and runs it. */
function compileAndRun(project: string, sources: Record<string, string>, ...options: string[]) {
  const files = Object.entries(sources).flatMap(([name, source]) =>
    [`${name}.mts`, `${name}.cts`].map((file) => (writeFileSync(join(project, file), source), file)),
  );
  const tsc = [tool('tsc'), '--strict', '--target', 'es2022', '--skipDefaultLibCheck', ...options, ...files];
  // The second run checks the declarations themselves.
  run(project, ...tsc, '--module', 'preserve', '--moduleResolution', 'bundler', '--noEmit', '--skipLibCheck');
  run(project, ...tsc, '--module', 'node16');
  for (const name of Object.keys(sources)) {
    run(project, process.execPath, `${name}.mjs`);
    run(project, process.execPath, `${name}.cjs`);
    // This gets the CommonJS build, as an older Node does.
    run(project, process.execPath, '--no-experimental-require-module', `${name}.cjs`);
  }
}

test('publint has no complaint', () => {
  expect(run('.', tool('tsx'), join(__dirname, 'programs/publint.ts'), tarball)).toBe('');
});

test('@arethetypeswrong/cli has no complaint', () => {
  expect(() => run('.', tool('attw'), '--no-definitely-typed', '--profile=node16', tarball)).not.toThrow();
});

describe('installed alone', () => {
  const project = scratch.path('alone');
  beforeAll(() => install(createProject(project), tarball));

  test('it has the accelerator', () => expectAccelerator(project, hostAccelerators()[0]));

  test.each([...Object.keys(manifest.peerDependencies), '@types/node'])('it does not bring %s', (name) => {
    expect(existsSync(join(project, 'node_modules', name))).toBe(false);
  });

  test("the root entry needs neither the DOM's types nor Node's", () => {
    const sources = { 'root-only': readProgram('root-only.ts') };
    expect(() => compileAndRun(project, sources, '--lib', 'es2022')).not.toThrow();
  });

  test("a program that only reads files does not need Node's types", () => {
    const sources = { 'files-only': "export { absorbFile } from 'keccak-sponge/node';" };
    expect(() => compileAndRun(project, sources)).not.toThrow();
  });

  test('npm links the command', () => {
    const command = join(project, 'node_modules/.bin/keccak-sponge');
    expect(run(project, command, '--version')).toContain(manifest.version);
    expect(run({ cwd: project, input: 'abc' }, command, 'hash')).toBe(`${ABC}  -\n`);
  });

  test('the links of the docs stay inside the package', () => {
    const pages = PAGES.map((name) => readPage(join(project, 'node_modules/keccak-sponge', name)));
    expect(pages.flatMap(brokenLinks)).toEqual([]);
  });
});

test("with the peers, the README's example and every subpath compile and run", () => {
  const subpaths = readProgram('subpaths.ts');
  expect(ENTRIES.filter((entry) => !subpaths.includes(`from '${entry}';`))).toEqual([]);
  const readme = readPage('README.md').blocks.find(({ language }) => language === 'ts')!.code;
  const project = createProject(scratch.path('with-peers'));
  install(project, tarball, ...PEERS, `@types/node@${manifest.devDependencies['@types/node']}`);
  expect(() => compileAndRun(project, { readme, subpaths }, '--types', 'node')).not.toThrow();
});
