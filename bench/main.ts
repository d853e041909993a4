// `npm run bench`: measures the built package against its peers, or against the build of another commit.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Job } from './programs/measure';
import { buildCommit, makeProject, SUITES } from './project';
import { publish } from './publish';
import { machine, suiteReport, summary } from './report';
import type { Outcome } from './row';
import { runSuite } from './run';

const USAGE = `usage: npm run bench -- [--against COMMIT] [--only TEXT] [SUITE…]
       npm run bench -- --write
suites: ${SUITES.join(' ')}`;

function refuse(message: string): never {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function otherBuild(revision: string, scratch: string): Job['other'] {
  const args = ['rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`];
  const commit = spawnSync('git', args, { encoding: 'utf8' }).stdout.trim();
  if (!commit) refuse(`there is no commit '${revision}'`);
  return { name: commit.slice(0, 7), project: makeProject(scratch, 'that', buildCommit(commit)) };
}

const { values, positionals } = parseArgs({
  options: { against: { type: 'string' }, only: { type: 'string' }, write: { type: 'boolean' } },
  allowPositionals: true,
});
const { against, only = '', write } = values;
if (write && process.argv.length > 3) refuse('--write takes nothing else');
for (const name of positionals) if (!SUITES.includes(name)) refuse(`there is no suite '${name}'`);

// The folder comes to hold gigabytes, which an interrupted run must not leave behind.
const scratch = mkdtempSync(join(tmpdir(), 'keccak-sponge-bench-'));
const measuring = new AbortController();
process.on('exit', () => {
  measuring.abort();
  rmSync(scratch, { recursive: true, force: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const project = makeProject(scratch, 'this', '.');
const other = against === undefined ? undefined : otherBuild(against, scratch);
console.log(machine());
const all: Outcome[] = [];
for (const suite of positionals.length > 0 ? positionals : SUITES) {
  const outcomes = await runSuite({ suite, only, project, other }, measuring.signal);
  if (outcomes.length > 0) console.log(`\n${await suiteReport(suite, outcomes)}`);
  all.push(...outcomes);
}
if (all.length === 0) refuse(`no row has '${only}' in its name`);
console.log(`\n${summary(all)}`);
if (write) await publish(all.filter((outcome) => typeof outcome !== 'string'));
