// Cloudflare's runtime, on a script that is bundled under the export conditions of a Worker.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { scratchFolder } from '../../support/scratch';
import { allOutputOf, tool } from '../run';
import { fillProject, reportOf, TIME_LIMIT_MS } from './project';

const project = scratchFolder().folder;
const { compatibilityDate } = jest.requireActual('workerd');

const CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(name = "conformance", worker = (
    modules = [(name = "bundle.js", esModule = embed "bundle.js")],
    compatibilityDate = "${compatibilityDate}",
  ))]);`;

beforeAll(() => {
  fillProject(project);
  writeFileSync(join(project, 'workerd.capnp'), CONFIG);
});

test.each([
  ['in a handler', 'js', 'workerd.js'],
  ['at start-up', 'wasm-simd', 'workerd-start-up.js'],
] as const)('with its first use %s, workerd gets %s', (_, backend, script) => {
  buildSync({
    absWorkingDir: project,
    entryPoints: [script],
    outfile: 'bundle.js',
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  });
  const output = allOutputOf(
    { cwd: project, timeout: TIME_LIMIT_MS },
    tool('workerd'),
    'test',
    'workerd.capnp',
  );
  const reports = output.split('\n').filter((line) => line.startsWith('{'));
  expect(reports.map((line) => JSON.parse(line))).toEqual([reportOf(backend, false)]);
});
