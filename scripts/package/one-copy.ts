// A program that both imports and requires the package gets one copy of it.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALLED, NEWEST_NODE } from '../runtimes/installed';
import { esbuildOn, viteOn } from './bundlers';
import { ENTRIES } from './manifest';
import { outputsOf } from './run';

// Deno's `require` knows no condition by which it could be given an ES module.
const RUNTIMES: readonly (readonly [string, ...string[]])[] = [
  [process.execPath],
  [NEWEST_NODE],
  [join(INSTALLED, 'bun/bin/bun'), '--no-install'],
];

const REQUIRED = `module.exports = [${ENTRIES.map((entry) => `require('${entry}')`).join(', ')}];`;

// A stand-in for a class is that class itself.
const PROGRAM = `
  import required from './required.cjs';
  ${ENTRIES.map((entry, i) => `import * as entry${i} from '${entry}';`).join('\n')}
  const isSame = (imported, i) => required[i] === Reflect.get(imported, 'default') ||
    Object.keys(imported).every((name) => imported[name] === required[i][name]);
  const verdicts = [${ENTRIES.map((_, i) => `entry${i}`).join(', ')}].map(isSame);
  console.log(JSON.stringify(${JSON.stringify(ENTRIES)}.filter((_, i) => !verdicts[i])));`;

/** Each export of each subpath is the same by `import` and by `require`. The project has the peers. */
export async function checkOneCopy(project: string): Promise<void> {
  const check = (code: string, ...runtime: readonly [string, ...string[]]): void => {
    writeFileSync(join(project, 'both.mjs'), code);
    const { stdout, stderr } = outputsOf(project, ...runtime, 'both.mjs');
    assert.equal(stdout + stderr, '[]\n', `${runtime[0]} printed ${stdout}${stderr}`);
  };
  writeFileSync(join(project, 'required.cjs'), REQUIRED);
  for (const runtime of RUNTIMES) check(PROGRAM, ...runtime);
  for (const bundle of [esbuildOn, viteOn]) check(await bundle(project, PROGRAM, 'node'), process.execPath);
}
