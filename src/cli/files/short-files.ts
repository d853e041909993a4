import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { absorb, digest, digestMany, encodeString } from '../../index';
import { statsIfAny } from '../io/descriptors';
import { pathOf } from '../io/names';
import { isTuple, type Recipe, startOf } from '../recipe';
import { type Board, mayBeOutput } from './board';

/** A file up to this size is read whole. */
export const SHORT_FILE = 64 << 10;

// It stays in the cache until it is hashed.
const BATCH_BYTES = 1 << 20;
const BATCH_FILES = 256;

// Reused, since a buffer for each file costs as much as to read it. A thread has one batch at a time.
let scratch: Uint8Array | undefined;

/** One batch of short files, which are read one after another, and then hashed side by side. */
export class ShortFiles {
  readonly #groups = new Map<Recipe, { readonly indexes: number[]; readonly contents: Uint8Array[] }>();
  readonly #outputSizeBefore: number;
  #files = 0;
  #bytes = 0;

  constructor(private readonly board: Board) {
    this.#outputSizeBefore = this.#outputSize();
  }

  get hasRoom(): boolean {
    return this.#files < BATCH_FILES && this.#bytes + SHORT_FILE < BATCH_BYTES;
  }

  /** Reads the regular file of a job, and returns its size. Returns nothing if it is not short, or cannot be read. */
  add(index: number, expectedSize?: number): number | undefined {
    const { name, recipe } = this.board.jobs[index];
    const content = readWhole(name, this.#bytes, expectedSize);
    if (!content) return undefined;
    let group = this.#groups.get(recipe);
    if (!group) this.#groups.set(recipe, (group = { indexes: [], contents: [] }));
    group.indexes.push(index);
    group.contents.push(content);
    this.#files++;
    this.#bytes += content.length;
    return content.length;
  }

  /** Finishes the jobs. Only a file of a size that the output has had meanwhile needs a look at which file it is. */
  digest(): void {
    const [{ board }, least, most] = [this, this.#outputSizeBefore, this.#outputSize()];
    for (const [recipe, { indexes, contents }] of this.#groups) {
      digestsOf(recipe, contents).forEach((digest, i) => {
        const { length } = contents[i];
        const isSuspect = length >= least && length <= most;
        if (isSuspect && mayBeOutput(statsIfAny(board.jobs[indexes[i]].name), board.rules)) {
          board.leave(indexes[i]);
          this.#files--;
        } else board.finish(indexes[i], digest);
      });
    }
    board.count(this.#files, this.#bytes);
  }

  #outputSize(): number {
    const { output } = this.board.rules;
    return output ? fstatSync(output.fd).size : NaN;
  }
}

function digestsOf(recipe: Recipe, contents: readonly Uint8Array[]): Uint8Array[] {
  const messages = isTuple(recipe) ? contents.map((content) => encodeString(content)) : contents;
  // A batch loads the addon, which one short file does not pay for.
  if (messages.length > 1) return digestMany(startOf(recipe), messages, recipe.length);
  return [digest(absorb(startOf(recipe), messages[0]), recipe.length)];
}

/** The size is only a hint, which spares the read that finds the end: files in /proc say that they are empty. */
function readWhole(name: string, at: number, expectedSize: number | undefined): Uint8Array | undefined {
  scratch ??= new Uint8Array(BATCH_BYTES);
  try {
    const fd = openSync(pathOf(name), 'r');
    try {
      for (let size = 0; size <= SHORT_FILE;) {
        const count = readSync(fd, scratch, at + size, SHORT_FILE + 1 - size, null);
        size += count;
        if (count === 0 || size === expectedSize) return scratch.subarray(at, at + size);
      }
      return undefined;
    } finally {
      closeSync(fd);
    }
  } catch {
    return undefined;
  }
}
