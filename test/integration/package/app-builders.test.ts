// Metro, create-react-app and Next.js each have rules of their own for finding a package's files.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch';
import { ABC, createProject, install, pack } from '../projects';
import { run } from '../run';

const scratch = scratchFolder();

let tarball: string;
beforeAll(() => void (tarball = pack(scratch.path('sources'))));

// Metro's own transform stands in for React Native's Babel preset. Nothing is cached, since every run has new code.
const METRO_CONFIG = `module.exports = {
  cacheStores: [],
  resolver: { useWatchman: false },
  transformer: { getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }) },
};`;

test('Metro bundles /fp and /threads, by import and by require', () => {
  const project = createProject(scratch.path('metro'));
  install(project, tarball, 'metro@0.83.3', 'fp-ts@2.16');
  cpSync(join(__dirname, 'programs/metro.js'), join(project, 'app.js'));
  writeFileSync(join(project, 'metro.config.js'), METRO_CONFIG);
  run(project, 'node_modules/.bin/metro', 'build', 'app.js', '--out', 'bundle.js');
  expect(run(project, process.execPath, 'bundle.js')).toBe(`${ABC}\n`.repeat(4));
});

test('create-react-app bundles the root entry and the stand-ins, by require too', () => {
  // These are the browsers of its template.
  const project = createProject(scratch.path('react'), { browserslist: '>0.2%, not dead, not op_mini all' });
  install(project, tarball, 'react-scripts@5.0.1', 'webpack@5.114.2');
  cpSync(join(__dirname, 'programs/react-app.js'), join(project, 'src/index.js'));
  mkdirSync(join(project, 'public'));
  writeFileSync(join(project, 'public/index.html'), '<!doctype html>');
  run({ cwd: project, env: { GENERATE_SOURCEMAP: 'false' } }, 'node_modules/.bin/react-scripts', 'build');
  const { entrypoints } = JSON.parse(readFileSync(join(project, 'build/asset-manifest.json'), 'utf8'));
  expect(run(project, process.execPath, join('build', entrypoints[0]))).toBe(`${ABC}\n`.repeat(4));
});

// This serves the app that was built, and prints its answer to one request.
const ASK_NEXT = `
  const app = require('next')({});
  app.prepare().then(() => {
    const server = require('node:http').createServer(app.getRequestHandler()).listen(0, '127.0.0.1', async () => {
      console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text());
      process.exit();
    });
  });`;

test("Next.js's edge runtime gets wasm-simd, from Turbopack and from webpack", () => {
  const cwd = createProject(scratch.path('next'));
  install(cwd, tarball, 'next@16.5.3', 'react@19', 'react-dom@19');
  cpSync(join(__dirname, 'programs/next-route.js'), join(cwd, 'app/route.js'));
  const project = { cwd, env: { NEXT_TELEMETRY_DISABLED: '1' } };
  for (const bundler of ['--turbopack', '--webpack']) {
    run(project, 'node_modules/.bin/next', 'build', bundler);
    expect(run(project, process.execPath, '--eval', ASK_NEXT)).toContain(`${ABC} wasm-simd\n`);
  }
});
