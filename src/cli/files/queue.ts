// The files of one run, from when they are found until they are reported.
import { activeAccelerator } from '../../backend';
import { statesAtOnce } from '../../core/backend/active';
import { STDIN } from '../io/names';
import type { Amount } from '../io/progress';
import { startOf } from '../recipe';
import type { Result } from './batch';
import type { Job } from './job';

/** A job in the queue. If it is ready and has no digest, its file must be streamed. */
export interface Task<J extends Job> {
  readonly job: J;
  isReady: boolean;
  digest: string | undefined;
  /** It is 0 until a batch has looked at the file. */
  size: number;
}

// The first jobs are found early, to learn how much work there is. After those, a long queue only costs memory.
const FIRST_JOBS = 32_768;
const LATER_JOBS = 4096;
const JOBS_AT_A_TIME = 2048;
// A digest waits in memory for its turn, so a longer one than this is streamed.
const MAX_DIGEST = 1024;

const BATCH_FILES = 256;
const BATCH_BYTES = 256 << 20;

// It takes this much work to make up for a worker's start, and up to six times the bytes if there is an accelerator.
const FILES_PER_WORKER = 28_000;
const BYTES_PER_WORKER = 48 << 20;
const MOST_SPEED_UP = 6;

// From these sizes on, a tree hash is faster streamed, with its leaves on all cores.
const LONG_TREE = { accelerated: 4 << 20, plain: 64 << 20 };

/** Hands out batches in the order that suits hashing, and gives the tasks back in the order of their jobs. */
export class Queue<J extends Job> {
  /** All that are not yet reported, oldest first. */
  readonly tasks: Task<J>[] = [];
  /** The work that is known so far. A file's bytes count once it has been looked at. */
  readonly #found = { files: 0, bytes: 0 };
  /** How many workers are worth starting. It never falls. */
  workers = 0;
  /** What the source threw. It is thrown again once the jobs before it are reported. */
  #failure: unknown;
  #source: Iterator<J> | undefined;
  readonly #unread: Task<J>[] = [];
  readonly #long: Task<J>[] = [];
  #waitingLongBytes = 0;
  #foundLongFiles = 0;

  constructor(
    jobs: Iterable<J>,
    private readonly mostWorkers: number,
  ) {
    this.#source = jobs[Symbol.iterator]();
  }

  /** All the work, once all the jobs are found. */
  get total(): Amount | undefined {
    return this.#source ? undefined : this.#found;
  }

  /** What the next batch holds, if there is one. Short files go first, since reading them also finds the long ones. */
  get next(): 'short' | 'long' | undefined {
    return this.#unread.length > 0 ? 'short' : this.#long.length > 0 ? 'long' : undefined;
  }

  /** Takes more jobs from the source if there is room, and updates `workers`. Returns whether any task is left. */
  fill(): boolean {
    const room = (this.#found.files < FIRST_JOBS ? FIRST_JOBS : LATER_JOBS) - this.tasks.length;
    try {
      for (let left = Math.min(room, JOBS_AT_A_TIME); this.#source && left > 0; left--) {
        const { done, value: job } = this.#source.next();
        if (done) this.#source = undefined;
        else this.#add(job);
      }
    } catch (error) {
      [this.#source, this.#failure] = [undefined, error];
    }
    if (this.workers < this.mostWorkers)
      this.workers = Math.min(Math.max(this.workers, this.#workersWorth()), this.mostWorkers);
    if (this.tasks.length === 0 && this.#failure) throw this.#failure;
    return this.tasks.length > 0;
  }

  /** Hands out the tasks of the next batch. */
  take(): Task<J>[] {
    if (this.next === 'short') return this.#unread.splice(0, BATCH_FILES);
    // Whole groups keep all the kernel's states busy, and batches shrink so that the threads end together.
    const threads = 1 + this.workers;
    const group = Math.min(statesAtOnce(), Math.ceil(this.#foundLongFiles / threads));
    const bytesToLeave = this.#waitingLongBytes - Math.min(BATCH_BYTES, this.#waitingLongBytes / threads);
    let count = 0;
    while (count < this.#long.length && (this.#waitingLongBytes > bytesToLeave || count % group > 0)) {
      this.#waitingLongBytes -= this.#long[count++].size;
    }
    return this.#long.splice(0, count);
  }

  /** Takes the results of a batch. A task that has none is left to be streamed. */
  settle(tasks: readonly Task<J>[], results: readonly Result[]): void {
    tasks.forEach((task, i) => {
      const { digest, size = 0 } = results[i] ?? {};
      task.digest = digest;
      task.size += size;
      task.isReady = digest !== undefined || size === 0 || isLongTree(task.job, size);
      this.#found.bytes += size;
      if (task.isReady) return;
      this.#long.push(task);
      this.#waitingLongBytes += size;
      this.#foundLongFiles++;
    });
  }

  #add(job: J): void {
    const isReady = job.problem !== undefined || job.name === STDIN || job.recipe.length > MAX_DIGEST;
    const task: Task<J> = { job, isReady, digest: undefined, size: 0 };
    this.tasks.push(task);
    if (!isReady) this.#unread.push(task);
    this.#found.files++;
  }

  #workersWorth(): number {
    const files = this.#unread.length + this.#long.length;
    const meanSize = this.#found.bytes / Math.max(this.#found.files - this.#unread.length, 1);
    const byBytes = (this.#unread.length * meanSize + this.#waitingLongBytes) / BYTES_PER_WORKER;
    // Asking for the accelerator loads it, which little work does not pay for.
    const speedUp = byBytes >= 1 && activeAccelerator() ? Math.min(files, MOST_SPEED_UP) : 1;
    return Math.min(files - 1, Math.floor(Math.max(files / FILES_PER_WORKER, byBytes / speedUp)));
  }
}

function isLongTree({ recipe }: Job, size: number): boolean {
  if (size < LONG_TREE.accelerated || startOf(recipe).params.leafSize === undefined) return false;
  return size >= LONG_TREE.plain || activeAccelerator() !== undefined;
}
