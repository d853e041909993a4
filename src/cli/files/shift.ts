import { activeAccelerator } from '../../backend';
import { statsIfAny } from '../io/descriptors';
import { startOf } from '../recipe';
import { type Board, mayBeOutput, State } from './board';
import { isHuge, Places } from './places';
import { SHORT_FILE, ShortFiles } from './short-files';

// From this size on, a file that is hashed alone is read ahead, and an accelerator spreads its tree over the cores.
const WORTH_STREAMING = 4 << 20;
// From this size on, workers pay for a tree with no accelerator.
const LONG_TREE = 64 << 20;

/**
 * One thread's work on a board, which is the same on the main thread and on a worker. It hashes the jobs that it can
 * claim, and leaves all that is no regular file or goes wrong.
 */
export class Shift {
  readonly #places: Places;
  #files = 0;
  #longFiles = 0;
  #bytes = 0;

  constructor(readonly board: Board) {
    this.#places = new Places(board);
  }

  /** Whether it has no job in hand, and none to claim. */
  get isOver(): boolean {
    return this.#places.isEmpty && this.board.unclaimed === 0;
  }

  /** The mean size of its files so far. */
  get meanSize(): number {
    return this.#bytes / Math.max(this.#files, 1);
  }

  /** Does about a mebibyte of work. */
  step(): void {
    if (this.#mayClaim) this.#claimSome();
    if (!this.#mayClaim) this.#places.advance();
  }

  get #mayClaim(): boolean {
    return this.board.unclaimed > 0 && this.#places.hasRoom;
  }

  #claimSome(): void {
    const shortFiles = new ShortFiles(this.board);
    for (let index; shortFiles.hasRoom && (index = this.board.claim()) !== undefined;) {
      const size = this.#take(index, shortFiles);
      if (size === undefined) {
        this.board.leave(index);
        continue;
      }
      this.#files++;
      this.#bytes += size;
      // After a huge file the main thread may want workers, and the next file is then theirs.
      if (size > SHORT_FILE && (isHuge(size) || !this.#mayClaim)) break;
    }
    shortFiles.digest();
  }

  /** Returns the file's size, if it has taken the job. */
  #take(index: number, shortFiles: ShortFiles): number | undefined {
    // To ask for a short file's size takes a third as long as all the rest.
    const isLikelyShort = this.board.stateOf(index) === State.regular && 4 * this.#longFiles <= this.#files;
    const sizeRead = isLikelyShort ? shortFiles.add(index) : undefined;
    if (sizeRead !== undefined) return sizeRead;
    const size = sizeToTake(this.board, index);
    if (size === undefined) return undefined;
    if (size <= SHORT_FILE) return shortFiles.add(index, size);
    this.#longFiles++;
    return this.#places.add(index, size) ? size : undefined;
  }
}

/** Only a regular file is opened ahead of its turn: a pipe can be read just once, and one writer may feed several. */
function sizeToTake({ jobs, rules }: Board, index: number): number | undefined {
  const { name, recipe } = jobs[index];
  const stats = statsIfAny(name);
  if (!stats?.isFile() || mayBeOutput(stats, rules)) return undefined;
  const { size } = stats;
  if (size < WORTH_STREAMING) return size;
  const isTree = startOf(recipe).params.leafSize !== undefined;
  return jobs.length === 1 || (isTree && (size >= LONG_TREE || activeAccelerator())) ? undefined : size;
}
