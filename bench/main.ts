// `npm run bench`: measures the built package against its peers, or against the build of another commit.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Outcome } from './case';
import { buildCommit } from './commit';
import { type Options, parseOptions, USAGE } from './options';
import { makeProject } from './project';
import { publish } from './publish';
import { summary, TABLE_HEAD, tableLine } from './report';
import { type Plan, runSuite } from './run';
import { setting } from './setting';
import { SUITES } from './suites/index';

function refuse(message: string): never {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function makePlan({ against, only }: Options): Plan {
  const otherRoot = against && buildCommit(against);
  const scratch = mkdtempSync(join(tmpdir(), 'keccak-sponge-bench-'));
  const measuring = new AbortController();
  // The folder comes to hold over a gigabyte, which an interrupted run must not leave behind.
  process.on('exit', () => {
    measuring.abort();
    rmSync(scratch, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  const [project, otherProject] = [join(scratch, 'this'), join(scratch, 'that')];
  makeProject(project, '.');
  if (otherRoot) makeProject(otherProject, otherRoot);
  const other = against ? { name: against.slice(0, 7), project: otherProject } : undefined;
  return { project, other, only, signal: measuring.signal };
}

async function printSuite(name: string, plan: Plan): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for await (const outcome of runSuite(name, plan)) {
    if (outcomes.push(outcome) === 1) console.log(`\n### ${SUITES[name].title}\n\n${TABLE_HEAD}`);
    console.log(typeof outcome === 'string' ? `\n${outcome}\n` : tableLine(outcome));
  }
  return outcomes;
}

const options = readOptions();
const plan = makePlan(options);
console.log(setting());
const outcomes: Outcome[] = [];
for (const name of options.suites) outcomes.push(...(await printSuite(name, plan)));
if (outcomes.length === 0) refuse(`no row has '${options.only}' in its name`);
console.log(`\n${summary(outcomes)}`);
if (options.write) await publish(outcomes.filter((outcome) => typeof outcome !== 'string'));
