// A run of jobs, with their states and digests in memory that all threads share. Each thread claims the next job when
// it has room for one, so the work is shared out evenly though nobody knows the files' sizes beforehand.
import type { Stats } from 'node:fs';
import { STDIN } from '../io/descriptors';
import type { Amount } from '../io/progress';
import type { Recipe } from '../recipe';
import type { Job } from './job';

/** What holds for every board of a run. */
export interface Rules {
  /** The most files that one thread may keep open. */
  readonly mostOpen: number;
  /** The file that the results go to, if that is not to be hashed. */
  readonly output?: { readonly fd: number; readonly dev: number; readonly ino: number };
}

/** Whether a file may be the output. As numbers, the ids of two files can be equal. */
export function mayBeOutput(stats: Stats | undefined, { output }: Rules): boolean {
  return output !== undefined && stats?.ino === output.ino && stats.dev === output.dev;
}

/** A board on its way to a worker. A string crosses threads many times faster than an array of objects. */
export interface PostedBoard {
  readonly names: string;
  readonly recipes: readonly Recipe[];
  readonly recipeIndexes: Uint16Array;
  readonly rules: Rules;
  readonly memory: SharedArrayBuffer;
}

/** The first two are pending: a `regular` file needs no look before it is opened. The main thread does one that is `left`. */
export const State = { unknown: 0, regular: 1, done: 2, left: 3 } as const;

const Counter = { claims: 0, filesDone: 1, hugeFiles: 2, threads: 3 } as const;
const COUNTERS_AT = 8;
const STATES_AT = COUNTERS_AT + 4 * Object.keys(Counter).length;

// Digests wait in memory for their turn.
const MAX_DIGEST = 1024;

/** One thread's view of a board. */
export class Board {
  readonly #stride: number;
  readonly #bytesDone: BigInt64Array<SharedArrayBuffer>;
  readonly #counters: Int32Array<SharedArrayBuffer>;
  readonly #states: Int32Array<SharedArrayBuffer>;
  readonly #digests: Buffer;

  /** With no `memory`, the board is a new one. */
  constructor(
    readonly jobs: readonly Job[],
    readonly rules: Rules,
    memory?: SharedArrayBuffer,
  ) {
    const longest = jobs.reduce((most, { recipe }) => Math.max(most, recipe.length), 0);
    this.#stride = Math.min(longest, MAX_DIGEST);
    const digestsAt = STATES_AT + 4 * jobs.length;
    const shared = memory ?? new SharedArrayBuffer(digestsAt + this.#stride * jobs.length);
    this.#bytesDone = new BigInt64Array(shared, 0, 1);
    this.#counters = new Int32Array(shared, COUNTERS_AT, Object.keys(Counter).length);
    this.#states = new Int32Array(shared, STATES_AT, jobs.length);
    this.#digests = Buffer.from(shared, digestsAt);
    if (memory) return;
    jobs.forEach(({ name, recipe, isRegular, problem }, index) => {
      if (problem || name === STDIN || recipe.length > MAX_DIGEST) this.#states[index] = State.left;
      else if (isRegular) this.#states[index] = State.regular;
    });
  }

  /** The inverse of {@link Board.posted}. */
  static from({ names, recipes, recipeIndexes, rules, memory }: PostedBoard): Board {
    const jobs = names.split('\0').map((name, index) => ({ name, recipe: recipes[recipeIndexes[index]] }));
    return new Board(jobs, rules, memory);
  }

  /** The board as a worker takes it. No name holds a NUL. */
  posted(): PostedBoard {
    const indexes = new Map<Recipe, number>();
    const recipeIndexes = new Uint16Array(this.jobs.length);
    this.jobs.forEach(({ recipe }, index) => {
      if (!indexes.has(recipe)) indexes.set(recipe, indexes.size);
      recipeIndexes[index] = indexes.get(recipe) as number;
    });
    const names = this.jobs.map(({ name }) => name).join('\0');
    return {
      names,
      recipes: [...indexes.keys()],
      recipeIndexes,
      rules: this.rules,
      memory: this.#states.buffer,
    };
  }

  /** How many jobs no thread has claimed. */
  get unclaimed(): number {
    return Math.max(0, this.jobs.length - Atomics.load(this.#counters, Counter.claims));
  }

  /** The index of the next job, which the calling thread must then finish or leave. */
  claim(): number | undefined {
    for (;;) {
      const index = Atomics.add(this.#counters, Counter.claims, 1);
      if (index >= this.jobs.length) return undefined;
      if (this.stateOf(index) !== State.left) return index;
    }
  }

  /** Gives a job its digest. */
  finish(index: number, digest: Uint8Array): void {
    this.#digests.set(digest, index * this.#stride);
    // Whoever sees the state also sees what was written before it.
    Atomics.store(this.#states, index, State.done);
  }

  /** Leaves a job to the main thread. */
  leave(index: number): void {
    Atomics.store(this.#states, index, State.left);
  }

  /** One of {@link State}. */
  stateOf(index: number): number {
    return Atomics.load(this.#states, index);
  }

  /** The digests, in hex, of the jobs from `first` on up to the first that is not done. */
  digestsFrom(first: number): string[] {
    let end = first;
    while (end < this.jobs.length && this.stateOf(end) === State.done) end++;
    const hex = this.#digests.toString('hex', first * this.#stride, end * this.#stride);
    const step = 2 * this.#stride;
    return this.jobs
      .slice(first, end)
      .map(({ recipe }, i) => hex.slice(i * step, i * step + 2 * recipe.length));
  }

  /** Counts work that is done, and wakes the thread that waits for it. */
  count(files: number, bytes: number): void {
    Atomics.add(this.#bytesDone, 0, BigInt(bytes));
    Atomics.add(this.#counters, Counter.filesDone, files);
    if (files > 0) Atomics.notify(this.#counters, Counter.filesDone);
  }

  /** The sums of what was counted. */
  get counted(): Amount {
    const files = Atomics.load(this.#counters, Counter.filesDone);
    return { files, bytes: Number(Atomics.load(this.#bytesDone, 0)) };
  }

  /** Blocks while this job is pending, until more files are counted, and for `milliseconds` at most. */
  waitFor(index: number, milliseconds: number): void {
    const { files } = this.counted;
    if (this.stateOf(index) < State.done)
      Atomics.wait(this.#counters, Counter.filesDone, files, milliseconds);
  }

  /** Says how many threads work on the board, or soon will. */
  expectThreads(count: number): void {
    Atomics.store(this.#counters, Counter.threads, count);
  }

  /** Counts a huge file that a thread opens, or with -1 closes. */
  countHuge(change: number): void {
    Atomics.add(this.#counters, Counter.hugeFiles, change);
  }

  /** Whether a thread with this many huge files open has more than its share of them. */
  isOverShare(hugeFiles: number): boolean {
    const threads = Atomics.load(this.#counters, Counter.threads);
    return hugeFiles * threads > Atomics.load(this.#counters, Counter.hugeFiles);
  }
}
