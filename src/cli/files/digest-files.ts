// The one way to hash files, for `hash`, `check` and `dgst`. The main thread takes jobs from their source, works on them
// beside any workers, and reports them in order.
//
// 1. backlog.ts puts the jobs on boards, whose states and digests are in shared memory.
// 2. shift.ts is one thread's work on a board. It reads short files whole for `digestMany`, and longer ones in chunks for
//    `absorbMany`.
// 3. crew.ts adds workers once they pay. Short files pay only from about 28,000 on, since until then the engine's compiler
//    keeps a second core busy.
// 4. alone.ts streams what a shift has left: a pipe, a long tree hash, a fault, or a job whose worker died. Only there does a
//    fault get its message.
import { fstatSync } from 'node:fs';
import { nextTurn } from '#next-turn';
import { filesThatFit } from '../../io/threads/limits';
import { checkThreads } from '../../io/threads/pool';
import { isTerminal, STDIN } from '../io/descriptors';
import { clearStatusLine, type Output } from '../io/output';
import { trackProgress } from '../io/progress';
import { Backlog } from './backlog';
import { type Board, State } from './board';
import { Crew } from './crew';
import type { Job, Outcome } from './job';
import { Shift } from './shift';

/** Where the results go, and what a run may use. */
export interface RunOptions {
  readonly output: Output;
  /** The default is the number of cores. */
  readonly threads?: number;
  /** Whether the file behind `output` is left out, should it be among the jobs. */
  readonly skipsOutput?: boolean;
}

/** Takes the outcome of a job. The next one waits for a promise that it returns. */
export type Reporter<J extends Job> = (job: J, outcome: Outcome) => Promise<void> | void;

// A worker holds some descriptors of its own, and the main thread opens a list, a folder and a file that was left.
const DESCRIPTORS_OF_A_THREAD = 8;
const LONGEST_WAIT_MS = 20;

/** Hashes the files, and hands `report` their outcomes in order. Memory does not grow with the number of jobs. */
export async function digestFiles<J extends Job>(
  jobs: Iterable<J>,
  options: RunOptions,
  report: Reporter<J>,
): Promise<void> {
  await new Run(jobs, options, report as Reporter<Job>).complete();
  clearStatusLine();
}

class Run {
  readonly #threads: number;
  readonly #backlog: Backlog;
  readonly #crew: Crew;
  readonly #showProgress: (() => void) | undefined;
  /** This thread's work on the oldest board that it is not done with. */
  #shift: Shift | undefined;
  /** The first job of the oldest board that is not yet reported. */
  #turn = 0;

  constructor(
    jobs: Iterable<Job>,
    private readonly options: RunOptions,
    private readonly report: Reporter<Job>,
  ) {
    const descriptors = filesThatFit();
    const fitting = Math.max(1, Math.floor(descriptors / (2 * DESCRIPTORS_OF_A_THREAD)));
    this.#threads = Math.min(checkThreads('keccak-sponge', options.threads), fitting);
    const output = options.skipsOutput ? fstatSync(options.output.fd) : undefined;
    this.#backlog = new Backlog(jobs, {
      mostOpen: descriptors / this.#threads - DESCRIPTORS_OF_A_THREAD,
      output: output?.isFile() ? { fd: options.output.fd, dev: output.dev, ino: output.ino } : undefined,
    });
    this.#crew = new Crew(this.#threads - 1);
    this.#showProgress = trackProgress(this.#backlog);
  }

  async complete(): Promise<void> {
    const { boards } = this.#backlog;
    while (this.#backlog.refill(this.#crew.boardsWanted)) {
      this.#crew.staff(boards, this.#shift?.meanSize ?? 0);
      if (!this.#step()) this.#waitForWorkers(boards[0]);
      await this.#reportInOrder();
      this.options.output.flush();
      if (boards.length > 0) this.#showProgress?.();
      if (this.#crew.isActive) await nextTurn();
    }
  }

  /** Does a little of the work. Returns false if there is none for this thread. */
  #step(): boolean {
    if (!this.#shift || this.#shift.isOver) {
      const board = this.#backlog.boards.find(({ unclaimed }) => unclaimed > 0);
      this.#shift = board && new Shift(board);
    }
    this.#shift?.step();
    return this.#shift !== undefined;
  }

  #waitForWorkers(board: Board): void {
    if (this.#crew.isAtWorkOn(board)) board.waitFor(this.#turn, LONGEST_WAIT_MS);
  }

  async #reportInOrder(): Promise<void> {
    for (let board; (board = this.#backlog.boards.at(0));) {
      // A job that is pending when no thread has it in hand was lost with a worker.
      const isInHand = board.unclaimed > 0 || board === this.#shift?.board || this.#crew.isAtWorkOn(board);
      const reporting = this.#reportDone(board);
      const job = board.jobs.at(this.#turn);
      if (reporting) await reporting;
      else if (!job) {
        this.#backlog.close();
        this.#turn = 0;
      } else if (board.stateOf(this.#turn) === State.left || !isInHand) {
        this.#turn++;
        await this.report(job, job.problem ?? (await this.#digestAlone(job, board)));
      } else return;
    }
  }

  /** Reports the jobs that are done, up to one whose report must be awaited. */
  #reportDone(board: Board): Promise<void> | void {
    for (const digest of board.digestsFrom(this.#turn)) {
      const reporting = this.report(board.jobs[this.#turn++], { digest });
      if (reporting) return reporting;
    }
  }

  async #digestAlone(job: Job, board: Board): Promise<Outcome> {
    const { output } = this.options;
    output.flush();
    // A bar would overwrite what the user is typing.
    const showProgress = job.name === STDIN && isTerminal(0) ? void clearStatusLine() : this.#showProgress;
    const onBytes = (bytes: number): void => {
      board.count(0, bytes);
      showProgress?.();
    };
    const { digestAlone } = await import('./alone');
    const outcome = await digestAlone(job, {
      threads: this.#threads,
      skippedFd: board.rules.output?.fd,
      onBytes: showProgress && onBytes,
    });
    board.count(1, 0);
    return outcome;
  }
}
