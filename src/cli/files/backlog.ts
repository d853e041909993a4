import { statsIfAny } from '../io/descriptors';
import type { Amount } from '../io/progress';
import { Board, type Rules } from './board';
import type { Job } from './job';

// These bound the memory of a run, however many files it has.
const MOST_BOARDS = 16;
const BOARD_JOBS = 2048;
const BOARD_NAMES = 1 << 19;

/** The jobs that were taken from a source and are not yet reported, on boards, oldest first. */
export class Backlog {
  readonly boards: Board[] = [];
  readonly #closed = { files: 0, bytes: 0 };
  #source: Iterator<Job> | undefined;
  #failure: readonly [unknown] | undefined;
  #hasLookedForEnd = false;

  constructor(
    source: Iterable<Job>,
    private readonly rules: Rules,
  ) {
    this.#source = source[Symbol.iterator]();
  }

  /** Adds one board if fewer than `wanted` have jobs to claim, and there is room. Returns whether any is open. */
  refill(wanted: number): boolean {
    if (this.boards.filter(({ unclaimed }) => unclaimed > 0).length < wanted) this.#addBoard();
    // What the source gave before it failed has been reported by now.
    if (this.boards.length === 0 && this.#failure) throw this.#failure[0];
    return this.boards.length > 0;
  }

  /** Drops the oldest board. */
  close(): void {
    const { files, bytes } = (this.boards.shift() as Board).counted;
    this.#closed.files += files;
    this.#closed.bytes += bytes;
  }

  /** The work that is done. */
  done(): Amount {
    return this.boards.map(({ counted }) => counted).reduce(sum, this.#closed);
  }

  /** All the work, once the source has ended. It looks at each open file, and a pipe makes its bytes `NaN`. */
  total(): Amount | undefined {
    // Once is enough: jobs that wait long cost memory.
    while (!this.#hasLookedForEnd && this.#addBoard());
    this.#hasLookedForEnd = true;
    if (this.#source) return undefined;
    return this.boards.flatMap(({ jobs }) => jobs.map(amountOf)).reduce(sum, this.#closed);
  }

  #addBoard(): boolean {
    const jobs = this.boards.length < MOST_BOARDS ? this.#nextJobs() : [];
    if (jobs.length > 0) this.boards.push(new Board(jobs, this.rules));
    return jobs.length > 0;
  }

  #nextJobs(): Job[] {
    const jobs: Job[] = [];
    try {
      for (let size = 0; this.#source && jobs.length < BOARD_JOBS && size < BOARD_NAMES;) {
        const next = this.#source.next();
        if (next.done) this.#source = undefined;
        else {
          jobs.push(next.value);
          size += next.value.name.length;
        }
      }
    } catch (error) {
      [this.#source, this.#failure] = [undefined, [error]];
    }
    return jobs;
  }
}

function amountOf({ name, problem }: Job): Amount {
  if (problem) return { files: 0, bytes: 0 };
  const stats = statsIfAny(name);
  return { files: 1, bytes: !stats || stats.isDirectory() ? 0 : stats.isFile() ? stats.size : NaN };
}

function sum(a: Amount, b: Amount): Amount {
  return { files: a.files + b.files, bytes: a.bytes + b.bytes };
}
