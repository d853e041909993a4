import { closeSync, openSync, readSync } from 'node:fs';
import { absorb, digest, digestMany, encodeString } from '../../index';
import { pathOf } from '../io/names';
import { isTuple, type Recipe, startOf } from '../recipe';
import type { Board } from './board';

/** A file up to this size is read whole. */
export const SHORT_FILE = 64 << 10;

// It stays in the cache until it is hashed.
const BATCH_BYTES = 1 << 20;
const BATCH_FILES = 256;

// Reused, since a buffer for each file costs as much as to read it. A thread has one batch at a time.
let scratch: Uint8Array | undefined;

/** One batch of short files, which are read one after another, and then hashed side by side. */
export class ShortFiles {
  readonly #groups = new Map<Recipe, { indexes: number[]; contents: Uint8Array[] }>();
  #files = 0;
  #bytes = 0;

  constructor(private readonly board: Board) {}

  get hasRoom(): boolean {
    return this.#files < BATCH_FILES && this.#bytes + SHORT_FILE < BATCH_BYTES;
  }

  /** Reads the file of a job. */
  add(index: number, size: number): void {
    const { name, recipe } = this.board.jobs[index];
    const content = readExactly(name, size, this.#bytes);
    if (!content) return this.board.leave(index);
    let group = this.#groups.get(recipe);
    if (!group) this.#groups.set(recipe, (group = { indexes: [], contents: [] }));
    group.indexes.push(index);
    group.contents.push(content);
    this.#files++;
    this.#bytes += size;
  }

  /** Finishes the jobs. */
  digest(): void {
    for (const [recipe, { indexes, contents }] of this.#groups) {
      const [start, messages] = [
        startOf(recipe),
        isTuple(recipe) ? contents.map((c) => encodeString(c)) : contents,
      ];
      // A batch loads the addon, which one short file does not pay for.
      const digests =
        messages.length === 1
          ? [digest(absorb(start, messages[0]), recipe.length)]
          : digestMany(start, messages, recipe.length);
      indexes.forEach((index, i) => this.board.finish(index, digests[i]));
    }
    this.board.count(this.#files, this.#bytes);
  }
}

/** Returns nothing unless the file has this very size: those in /proc say that they are empty. */
function readExactly(name: string, size: number, at: number): Uint8Array | undefined {
  scratch ??= new Uint8Array(BATCH_BYTES);
  try {
    const fd = openSync(pathOf(name), 'r');
    try {
      // To ask for one byte more finds the end without a second call.
      return readSync(fd, scratch, at, size + 1, null) === size ? scratch.subarray(at, at + size) : undefined;
    } finally {
      closeSync(fd);
    }
  } catch {
    return undefined;
  }
}
