// Makes the release tarball, checks its files, and runs them on every machine. Or only what is named: `-- files wine`.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyCheckout } from '../../package/checkout';
import { createProject } from '../../package/installed';
import { run, tool } from '../../package/run';
import { step } from '../../package/step';
import { bundleAsCommonJs } from '../../runtimes/commonjs';
import { leafAnswer, libraryAnswers } from './answers';
import { type Digests, FILE, noise, type Report } from './cases';
import { checkContents, checkMachO, checkNeedNoLibc, checkReproducible } from './files';
import { type Machine, MACHINES } from './machines';

function checkMachine(machine: Machine, project: string, answers: Digests, leaves: string): void {
  const { target, backend = 'wasm-simd', accelerators, isAutomatic } = machine;
  const output = machine.run(project, 'guest.cjs');
  assert.match(output, /^\{.*\}\n$/, 'It must print a report and nothing else');
  const report = JSON.parse(output) as Report;
  const ran = Object.keys(report.digests);
  console.log(`      Node ${report.node} for ${report.target}: ${ran.join(', ')}`);
  assert.deepEqual([report.target, report.backend], [target, backend]);
  assert.equal(report.picked, isAutomatic ? accelerators[0] : undefined);
  assert.deepEqual(ran, accelerators.length > 0 ? accelerators : [backend]);
  const expected = Object.entries(accelerators.length > 0 ? { ...answers, digestFile: leaves } : answers);
  const wrong = ran.flatMap((on) =>
    expected.filter(([way, hex]) => report.digests[on][way] !== hex).map(([way]) => `${way} on ${on}`),
  );
  assert.deepEqual(wrong, []);
}

const names = ['files', ...Object.keys(MACHINES)];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : names;
if (!wanted.every((name) => names.includes(name))) {
  console.error(`Usage: npm run test:targets -- [${names.join('] [')}]`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'keccak-targets-'));
try {
  const [sources, project] = [join(folder, 'sources'), join(folder, 'project')];
  copyCheckout(sources);
  const tarball = run(sources, tool('tsx'), 'scripts/native/release.ts', folder).trim();
  console.log(`      The tarball has ${statSync(tarball).size} B`);
  createProject(project, tarball);

  if (wanted.includes('files')) {
    const root = join(project, 'node_modules/keccak-sponge');
    await step('five addons, and nothing to run at install', () => checkContents(root));
    await step('a second build gives the same bytes', () => checkReproducible(root, folder));
    await step('the files for Linux need no libc', () => checkNeedNoLibc(root));
    await step('the files for macOS are sound', () => checkMachO(root));
  }

  const file = noise(FILE.size, 1);
  writeFileSync(join(project, FILE.name), file);
  bundleAsCommonJs('scripts/native/emulated/guest.ts', join(project, 'guest.cjs'));
  const [answers, leaves] = [libraryAnswers(file), leafAnswer(file)];
  for (const [name, machine] of Object.entries(MACHINES))
    if (wanted.includes(name)) await step(name, () => checkMachine(machine, project, answers, leaves));
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
