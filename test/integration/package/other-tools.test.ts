// The package in projects that have other versions of its peers, another test runner, or a file tracer.
import { createHmac } from 'node:crypto';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { scratchFolder } from '../../support/scratch';
import { hostAccelerators } from '../host';
import { NEWEST_NODE } from '../installed';
import { ABC, createProject, install, pack } from '../projects';
import { allOutputOf, run } from '../run';

const scratch = scratchFolder();

let tarball: string;
beforeAll(() => void (tarball = pack(scratch.path('sources'))));

// These are the oldest and the newest versions that work. fast-check 5 needs a later Node than 20.
test.each([
  ['fast-check@3.0.0', 'fp-ts@2.13.1'],
  ['fast-check@5', 'fp-ts@2'],
])('/testing and /fp work beside %s and %s', (fastCheck, fpTs) => {
  const project = createProject(scratch.path(fastCheck));
  install(project, fastCheck, fpTs);
  install(project, tarball);
  for (const format of ['esm', 'cjs'] as const) {
    const outfile = join(project, format === 'esm' ? 'peers.mjs' : 'peers.cjs');
    buildSync({ entryPoints: [join(__dirname, 'programs/peers.ts')], format, outfile });
    expect(() => run(project, NEWEST_NODE, outfile)).not.toThrow();
  }
});

test('/jssha works in an app that overrides @noble/hashes to version 2', () => {
  const project = createProject(scratch.path('noble-2'), { overrides: { '@noble/hashes': '2' } });
  install(project, tarball);
  const hmac = `new jsSHA('SHA-256', 'TEXT', { hmacKey: { value: 'k', format: 'TEXT' } }).update('abc').getHash('HEX')`;
  for (const load of [
    "import jsSHA from 'keccak-sponge/jssha'",
    "const jsSHA = require('keccak-sponge/jssha')",
  ]) {
    const output = run(project, NEWEST_NODE, '--eval', `${load}; console.log(${hmac})`);
    expect(output.trim()).toBe(createHmac('sha256', 'k').update('abc').digest('hex'));
  }
});

test('deep equality, snapshots and fake timers work under vitest', () => {
  const project = createProject(scratch.path('vitest'));
  install(project, tarball, 'vitest@4', 'vite@7');
  cpSync(join(__dirname, 'programs/vitest.js'), join(project, 'user.test.mjs'));
  expect(run(project, NEWEST_NODE, 'node_modules/vitest/vitest.mjs', 'run')).toContain('3 passed');
});

// Next.js and Vercel deploy just the files that this tracer finds, and then Node resolves them again.
describe('@vercel/nft finds all that an app needs, with the addon', () => {
  const TRACE = `require('@vercel/nft').nodeFileTrace([process.argv[1]]).then(({ fileList }) => console.log(JSON.stringify([...fileList])))`;
  const REPORT = `console.log(k.toHex(k.sha3_256('abc')), String(b.activeAccelerator()));`;
  const project = scratch.path('traced');
  beforeAll(() => install(createProject(project), tarball, '@vercel/nft@1'));

  test.each([
    ['app.mjs', `import * as k from 'keccak-sponge'; import * as b from 'keccak-sponge/backend';`],
    ['app.cjs', `const k = require('keccak-sponge'), b = require('keccak-sponge/backend');`],
  ])('%s', (app, load) => {
    writeFileSync(join(project, app), load + REPORT);
    const deployed = scratch.path(`deployed-${app}`);
    for (const file of JSON.parse(run(project, process.execPath, '--eval', TRACE, app)))
      cpSync(join(project, file), join(deployed, file));
    expect(allOutputOf(deployed, process.execPath, app)).toBe(`${ABC} ${hostAccelerators()[0]}\n`);
  });
});
