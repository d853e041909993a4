// The package in apps that Metro and create-react-app build, each of which has rules of its own for finding files.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from './installed';
import { run } from './run';

// Metro's own transform stands in for React Native's Babel preset. Nothing is cached, since every run has new code.
const METRO_CONFIG = `module.exports = {
  cacheStores: [],
  resolver: { useWatchman: false },
  transformer: { getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }) },
};`;

// What create-react-app's template builds for.
const BROWSERS = '>0.2%, not dead, not op_mini all';

/** `/fp` and `/threads` bundle under Metro, by `import` and by `require`, and the bundle works. */
export function checkUnderMetro(project: string, tarball: string): void {
  createProject(project, tarball, 'metro@0.83.3', 'fp-ts@2.16');
  cpSync('scripts/package/consumer/metro.js', join(project, 'app.js'));
  writeFileSync(join(project, 'metro.config.js'), METRO_CONFIG);
  run(project, 'node_modules/.bin/metro', 'build', 'app.js', '--out', 'bundle.js');
  checkPrintsDigests(project, 'bundle.js', 4);
}

/** The root entry and the stand-ins can be required under create-react-app. It leaves webpack in `project`. */
export function checkUnderReactScripts(project: string, tarball: string): void {
  createProject(project, tarball, 'react-scripts@5.0.1', 'webpack@5.114.2');
  cpSync('scripts/package/consumer/react-app.js', join(project, 'src/index.js'));
  writeFileSync(join(project, '.browserslistrc'), BROWSERS);
  mkdirSync(join(project, 'public'));
  writeFileSync(join(project, 'public/index.html'), '<!doctype html>');
  run(project, 'node_modules/.bin/react-scripts', 'build');
  const assets = readFileSync(join(project, 'build/asset-manifest.json'), 'utf8');
  const { entrypoints } = JSON.parse(assets) as { entrypoints: string[] };
  checkPrintsDigests(project, join('build', entrypoints[0]), 4);
}

function checkPrintsDigests(project: string, bundle: string, count: number): void {
  const line = `${createHash('sha3-256').update('abc').digest('hex')}\n`;
  assert.equal(run(project, process.execPath, bundle), line.repeat(count));
}
