import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLIENT_WORKS } from '../../bench/client-works';
import { makeProject } from '../../bench/project';
import { runSuite } from '../../bench/run';
import { scratchFolder } from '../support/scratch';

const { path } = scratchFolder();

test('the clients are skipped against a build with no stand-ins', async () => {
  const [old, project, otherProject] = ['old', 'this', 'that'].map(path);
  mkdirSync(join(old, 'dist'), { recursive: true });
  writeFileSync(join(old, 'package.json'), JSON.stringify({ exports: { '.': './index.js' } }));
  makeProject(project, '.');
  makeProject(otherProject, old);

  const only = CLIENT_WORKS[0].name;
  const other = { name: 'old', project: otherProject };
  const plan = { project, other, only, signal: new AbortController().signal };
  const outcomes = [];
  for await (const outcome of runSuite('clients', plan)) outcomes.push(outcome);
  expect(outcomes[0]).toBe(`Skipped ${only}: the other build has no \`./noble/sha3\`.`);
}, 60_000);
