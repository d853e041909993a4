// Cloudflare's runtime, on what wrangler would deploy.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch';
import { NEWEST_NODE } from '../installed';
import { ABC, createProject, install } from '../projects';
import { allOutputOf, run, tool } from '../run';
import { fillProject, reportOf, TIME_LIMIT_MS } from './project';

const scratch = scratchFolder();
const [project, tools] = [scratch.path('project'), scratch.path('tools')];

// At this date, a script may not compile WebAssembly even while it starts up.
const OLD_DATE = '2024-01-01';
const NEWEST_DATE = jest.requireActual('workerd').compatibilityDate;

// Without its banner, wrangler does not look for an update.
const OFFLINE = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_WRITE_LOGS: 'false',
};

beforeAll(() => {
  fillProject(createProject(project));
  install(createProject(tools), 'wrangler@4');
});

/** Builds a script with wrangler, calls its handler on workerd, and returns the JSON objects that it printed. */
function reportsOf(script: string, date: string) {
  const folder = scratch.path(`${script}-${date}`);
  const wrangler = [NEWEST_NODE, join(tools, 'node_modules/wrangler/bin/wrangler.js')];
  const options = ['--dry-run', '--name=test', `--outdir=${folder}`, `--compatibility-date=${date}`];
  run({ cwd: project, env: OFFLINE }, ...wrangler, 'deploy', script, ...options);

  const wasmModules = readdirSync(folder)
    .filter((name) => name.endsWith('.wasm'))
    .map((name) => `(name = "${name}", wasm = embed "${name}")`);
  writeFileSync(
    join(folder, 'workerd.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "test", worker = (
      modules = [(name = "${script}", esModule = embed "${script}"), ${wasmModules}],
      compatibilityDate = "${date}",
    ))]);`,
  );
  const output = allOutputOf(
    { cwd: folder, timeout: TIME_LIMIT_MS },
    tool('workerd'),
    'test',
    'workerd.capnp',
  );
  return output.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
}

test.each([OLD_DATE, NEWEST_DATE])('at the compatibility date %s, a handler gets wasm-simd', (date) => {
  expect(reportsOf('workerd.js', date)).toEqual([reportOf('wasm-simd', false)]);
});

test('so does a handler that calls require, as a CommonJS dependency does', () => {
  writeFileSync(
    join(project, 'requires.js'),
    `export default {
      test() {
        const digest = require('keccak-sponge/js-sha3').sha3_256('abc');
        console.log(JSON.stringify({ digest, backend: require('keccak-sponge/backend').activeBackend() }));
      },
    };`,
  );
  expect(reportsOf('requires.js', OLD_DATE)).toEqual([{ digest: ABC, backend: 'wasm-simd' }]);
});
