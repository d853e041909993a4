// Cuts a list of files into batches, and decides which of them workers may take.
import { activeAccelerator } from '../../backend/index';
import { STDIN } from '../io/descriptors';
import { startOf } from '../recipe';
import { BATCH_BYTES } from './batch';
import type { Job } from './job';

/** Files that follow one another in the output. */
export interface Batch {
  readonly jobs: Job[];
  /** Whether it may run on a worker, ahead of its turn. */
  readonly isPortable: boolean;
  /** Its work, as the number of bytes that take as long to hash. */
  cost: number;
}

// Opening and closing a file takes about as long as hashing this many bytes.
const COST_OF_A_FILE = 8 << 10;
// Starting a worker takes about as long as hashing half of this.
const COST_PER_WORKER = 32 << 20;
// From this size on, a tree hash spreads one file over the cores itself. With an accelerator, any that is streamed does.
const LONG_TREE = 64 << 20;
// An accelerator reads and hashes a tree, or many files side by side, up to this many times as fast.
const MOST_SPEED_UP = 6;
// Results that come ahead of their turn wait in memory.
const MAX_PORTABLE_OUTPUT = 1024;

/** Joins neighbours into batches of bounded cost. */
export function planBatches(jobs: readonly Job[]): Batch[] {
  const batches: Batch[] = [];
  for (const job of jobs) {
    const [isPortable, cost] = [canTravel(job), (job.size ?? 0) + COST_OF_A_FILE];
    const last = batches.at(-1);
    if (isPortable && last?.isPortable && last.cost + cost <= BATCH_BYTES) {
      last.jobs.push(job);
      last.cost += cost;
    } else batches.push({ jobs: [job], isPortable, cost });
  }
  return batches;
}

/** How many workers the batches can keep busy. One alone would gain nothing, so then it is none. */
export function workersFor(batches: readonly Batch[], threads: number): number {
  const portable = batches.filter(({ isPortable }) => isPortable);
  const countBy = (costOf: (batch: Batch) => number): number => {
    const cost = portable.reduce((sum, batch) => sum + costOf(batch), 0);
    return Math.min(threads, portable.length, Math.floor(cost / COST_PER_WORKER));
  };
  let count = countBy(({ cost }) => cost);
  if (count > 1 && activeAccelerator()) count = countBy(acceleratedCost);
  return count > 1 ? count : 0;
}

function acceleratedCost({ jobs, cost }: Batch): number {
  const ofOpening = jobs.length * COST_OF_A_FILE;
  return ofOpening + (cost - ofOpening) / Math.min(isTree(jobs[0]) ? Infinity : jobs.length, MOST_SPEED_UP);
}

function isTree({ recipe }: Job): boolean {
  return startOf(recipe).params.leafSize !== undefined;
}

/** Pipes stay in order, since one writer may feed several. */
function canTravel(job: Job): boolean {
  const { name, size, recipe } = job;
  if (name === STDIN || size === undefined || recipe.length > MAX_PORTABLE_OUTPUT) return false;
  return size < BATCH_BYTES || !isTree(job) || (size < LONG_TREE && !activeAccelerator());
}
