// Each suite gets new processes with no TypeScript loader. A loader takes memory, and it transfers buffers, after
// which V8 runs all typed-array code slower: noble by a third.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { overProcesses } from './against';
import type { Outcome } from './case';
import type { Job } from './programs/measure';
import { SUITES } from './suites/index';

/** What to run the suites on. */
export interface Plan {
  /** The folder of this build's project. */
  readonly project: string;
  /** The other commit and its project, if that is the peer of every row. */
  readonly other?: { readonly name: string; readonly project: string };
  readonly only: string;
  /** Ends the process that is measuring. */
  readonly signal: AbortSignal;
}

/** Yields the outcomes of one suite as they become known. */
export async function* runSuite(name: string, plan: Plan): AsyncIterable<Outcome> {
  const { project, other, only } = plan;
  const job = { suite: join(project, `${name}.js`), only };
  if (!other) return yield* inNewProcess(job, plan);

  const runs: Outcome[][] = [];
  for (let index = 0; index < SUITES[name].processes; index++) {
    const theirs = { name: other.name, suite: join(other.project, `${name}.js`), isFirst: index % 2 === 1 };
    const run: Outcome[] = [];
    for await (const outcome of inNewProcess({ ...job, other: theirs }, plan)) run.push(outcome);
    runs.push(run);
    if (run.every((outcome) => typeof outcome === 'string')) break;
  }
  yield* overProcesses(runs);
}

async function* inNewProcess(job: Job, { project, signal }: Plan): AsyncIterable<Outcome> {
  const args = [join(project, 'measure.js'), JSON.stringify(job)];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'], signal });
  const closed = once(child, 'close').catch((error: unknown) => [error]);
  for await (const line of createInterface(child.stdout)) yield JSON.parse(line) as Outcome;
  const [status] = (await closed) as [unknown];
  if (status !== 0) throw new Error(`a measurement ended with ${String(status)}`);
}
