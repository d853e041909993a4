// Users' projects in temporary folders, and the ways in which the package gets into them.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { run, type Where } from './run';

/** The checkout's package.json. */
export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Every name under which a user can import code. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => manifest.name + subpath.slice(1));

/** The optional peers, at the versions that the checkout has. */
export const PEERS = Object.keys(manifest.peerDependencies).map(
  (name) => `${name}@${manifest.devDependencies[name]}`,
);

/** The name that `npm pack` gives its file. */
export const TARBALL_NAME = `${manifest.name}-${manifest.version}.tgz`;

/** SHA3-256 of "abc", from NIST's examples. Most programs that run in a project print it. */
export const ABC = '3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532';

/** Copies the sources as they are now. A test builds in such a copy, since other tests are reading dist/. */
export function copyCheckout(folder: string) {
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
}

/** Packs the build that is in dist/, using the new folder `folder`, and returns the tarball's path. */
export function pack(folder: string) {
  copyCheckout(folder);
  cpSync('dist', join(folder, 'dist'), { recursive: true });
  // `prepare` would build again, and npm 10 runs it even under `--ignore-scripts`.
  run(folder, 'npm', 'pkg', 'delete', 'scripts.prepare');
  run(folder, 'npm', 'pack');
  return join(folder, TARBALL_NAME);
}

/** Installs packages, tarballs or git URLs in a project. */
export function install(project: Where, ...packages: string[]) {
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
}

/** Makes an empty project in a new folder, with any further `fields` in its package.json. */
export function createProject(folder: string, fields: object = {}) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...fields }));
  return folder;
}

/** Puts the built package into a project's node_modules, without npm and without its dependencies. */
export function copyPackageInto(project: string) {
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(project, 'node_modules/keccak-sponge', path), { recursive: true });
}

/** Compiles a program to one CommonJS script, in which even `import()` of the package is a `require`. */
export function compileToCommonJs(entry: string, outfile: string) {
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node18',
    supported: { 'dynamic-import': false },
  });
}
