// Decides how many workers the open boards are worth, and gives each worker each board.
import { activeAccelerator } from '../../backend';
import { type Member, recruit, send } from '../../io/threads/pool';
import { startOf } from '../recipe';
import type { Board, PostedBoard } from './board';

// A worker pays for its start from so many bytes on. On short files it must also compile Node's code for files.
const BYTES_PER_WORKER = 48 << 20;
const FILES_PER_WORKER = 28_000;
// An accelerator reads and hashes a tree, or many files side by side, up to this many times as fast.
const MOST_SPEED_UP = 6;

interface Visits {
  readonly posted: PostedBoard;
  readonly invited: Set<Member>;
  unanswered: number;
}

/** The workers of one run. They open, read and hash whole files, so that no content crosses between threads. */
export class Crew {
  readonly #visits = new WeakMap<Board, Visits>();
  #size = 0;

  constructor(private readonly mostWorkers: number) {}

  /** Whether it has workers. Their messages are read only when the event loop turns. */
  get isActive(): boolean {
    return this.#size > 0;
  }

  /**
   * How many boards should have jobs to claim. It takes a long look ahead to see whether short files pay for a worker.
   * After that, jobs that wait would only outlive the young generation of the heap, and fill the old one.
   */
  get boardsWanted(): number {
    return this.isActive || this.mostWorkers === 0 ? 1 + this.#size : Infinity;
  }

  /** Starts the workers that the unclaimed jobs pay for, if their files have `meanSize`, and puts them to work. */
  staff(boards: readonly Board[], meanSize: number): void {
    const wanted =
      this.#size < this.mostWorkers ? Math.min(workersWorth(boards, meanSize), this.mostWorkers) : 0;
    if (wanted === 0 && !this.isActive) return;
    const members = recruit(wanted);
    this.#size = members.length;
    for (const board of boards.filter(({ unclaimed }) => unclaimed > 0)) {
      board.expectThreads(1 + members.length);
      for (const member of members) if (member.isReady) this.#invite(member, board);
    }
  }

  /** Whether a worker may still finish a job of this board. */
  isAtWorkOn(board: Board): boolean {
    return (this.#visits.get(board)?.unanswered ?? 0) > 0;
  }

  #invite(member: Member, board: Board): void {
    const visits = this.#visits.get(board) ?? { posted: board.posted(), invited: new Set(), unanswered: 0 };
    this.#visits.set(board, visits);
    if (visits.invited.has(member)) return;
    visits.invited.add(member);
    visits.unanswered++;
    const onEnd = (): number => visits.unanswered--;
    send(member, { errand: visits.posted }).then(onEnd, onEnd);
  }
}

function workersWorth(boards: readonly Board[], meanSize: number): number {
  const files = boards.reduce((sum, { unclaimed }) => sum + unclaimed, 0);
  const countAt = (speedUp: number): number => {
    const worth = Math.max(files / FILES_PER_WORKER, (files * meanSize) / speedUp / BYTES_PER_WORKER);
    return Math.min(files, Math.floor(worth));
  };
  // To ask for the accelerator loads it, which little work does not pay for.
  if (countAt(1) === 0 || !activeAccelerator()) return countAt(1);
  const isTree = startOf(boards[0].jobs[0].recipe).params.leafSize !== undefined;
  return countAt(isTree ? MOST_SPEED_UP : Math.min(files, MOST_SPEED_UP));
}
