import { availableParallelism } from 'node:os';
import { isTerminal, STDIN } from '../io/descriptors';
import { escapeForPeople } from '../io/names';
import { clearStatusLine, type Output, warn } from '../io/output';
import { trackProgress, UNWATCHED } from '../io/progress';
import { Status } from '../failure';
import type { Recipe } from '../recipe';
import { digestBatch } from './batch';
import { inspect, type Job, type OnBytes, type Outcome } from './job';
import { type Batch, planBatches, workersFor } from './plan';
import type { Delivery } from './pool';

/** Hashes the files on up to `threads` threads, and hands `report` their outcomes in order. */
export async function digestFiles(
  jobs: readonly Job[],
  output: Output,
  report: (outcome: Outcome, index: number) => void,
  threads: number = availableParallelism(),
): Promise<void> {
  const onBytes = progressOf(jobs);
  const batches = planBatches(jobs);
  const deliveries = await handOut(batches, workersFor(batches, threads), onBytes);
  let index = 0;
  for (const batch of batches) {
    const outcomes = (await deliveries.get(batch)) ?? (await digestBatch(batch.jobs, threads, onBytes));
    for (const outcome of outcomes) report(outcome, index++);
    output.flush();
  }
  clearStatusLine();
}

/** Has `write` write each file's digest. A file that cannot be read fails the run, but does not end it. */
export async function writeDigests(
  names: readonly string[],
  recipe: Recipe,
  output: Output,
  write: (name: string, pieces: Iterable<Uint8Array>) => void,
  threads?: number,
): Promise<Status> {
  const jobs = (names.length > 0 ? names : [STDIN]).map((name) => ({ recipe, ...inspect(name) }));
  let status: Status = Status.ok;
  const report = (outcome: Outcome, index: number): void => {
    if ('pieces' in outcome) return write(jobs[index].name, outcome.pieces);
    output.flush();
    warn(`${escapeForPeople(jobs[index].name)}: ${outcome.problem}`);
    status = Status.failed;
  };
  await digestFiles(jobs, output, report, threads);
  return status;
}

function progressOf(jobs: readonly Job[]): OnBytes {
  // A bar would overwrite what the user is typing.
  if (jobs.some(({ name }) => name === STDIN) && isTerminal(0)) return UNWATCHED;
  const total = jobs.reduce((sum, { size = NaN }) => sum + size, 0);
  return trackProgress(Number.isNaN(total) ? undefined : total);
}

async function handOut(batches: Batch[], workers: number, onBytes: OnBytes): Promise<Map<Batch, Delivery>> {
  if (workers === 0) return new Map();
  const { deliver } = await import('./pool');
  const portable = batches.filter(({ isPortable }) => isPortable);
  const work = portable.map(({ jobs }) => jobs);
  return new Map(deliver(work, workers, onBytes).map((delivery, i) => [portable[i], delivery]));
}
