// One thread's work on a board. It is the same on the main thread and on a worker.
import { activeAccelerator } from '../../backend/index';
import { statsIfAny } from '../io/descriptors';
import { startOf } from '../recipe';
import type { Board } from './board';
import { HUGE_FILE, Places } from './places';
import { SHORT_FILE, ShortFiles } from './short-files';

// From this size on, a file that is hashed alone is read ahead, and its tree is spread over the cores by an accelerator.
const WORTH_STREAMING = 4 << 20;
// From this size on, workers pay for a tree with no accelerator.
const LONG_TREE = 64 << 20;

/**
 * Hashes the jobs that it can claim, and leaves all that is not a plain file or goes wrong. It pauses after about a
 * mebibyte of work, with the mean size of its files so far.
 */
export function* workOn(board: Board): Generator<number, void> {
  const places = new Places(board);
  let [count, totalSize] = [0, 0];
  while (board.unclaimed > 0 || !places.isEmpty) {
    const shortFiles = new ShortFiles(board);
    while (shortFiles.hasRoom && board.unclaimed > 0 && places.hasRoom) {
      const index = board.claim();
      if (index === undefined) break;
      const size = sizeToTake(board, index);
      if (size === undefined) board.leave(index);
      else if (size <= SHORT_FILE) shortFiles.add(index, size);
      else places.add(index, size);
      count++;
      totalSize += size ?? 0;
      // The main thread may now want workers, and the next file is then theirs.
      if (size !== undefined && size >= HUGE_FILE) break;
    }
    shortFiles.digest();
    if (board.unclaimed === 0 || !places.hasRoom) places.advance();
    yield totalSize / Math.max(count, 1);
  }
}

/** Only a regular file is opened ahead of its turn: a pipe can be read just once, and one writer may feed several. */
function sizeToTake({ jobs, rules: { output } }: Board, index: number): number | undefined {
  const { name, recipe } = jobs[index];
  const stats = statsIfAny(name);
  if (!stats?.isFile() || (stats.ino === output?.ino && stats.dev === output.dev)) return undefined;
  const { size } = stats;
  if (size < WORTH_STREAMING) return size;
  const isTree = startOf(recipe).params.leafSize !== undefined;
  return jobs.length === 1 || (isTree && (size >= LONG_TREE || activeAccelerator())) ? undefined : size;
}
