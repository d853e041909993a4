import { closeSync, openSync, readSync } from 'node:fs';
import { statesAtOnce } from '../../core/backend/active';
import { type Absorbing, absorbMany, digest } from '../../index';
import { pathOf } from '../io/names';
import { startOfFile } from '../recipe';
import type { Board } from './board';

const HUGE_FILE = 32 << 20;
// AVX-512 advances this many states in about the time of one. Narrower kernels share their time between states.
const FREE_STATES = 8;

/** Whether a file is done sooner on a thread of its own than beside others. */
export function isHuge(size: number): boolean {
  return size >= HUGE_FILE && statesAtOnce() < FREE_STATES;
}

const CHUNK = 128 << 10;

// One for each place, and reused: a chunk is hashed before the next is read.
const buffers: Uint8Array[] = [];

interface Place {
  readonly index: number;
  readonly fd: number;
  readonly size: number;
  unread: number;
  sponge: Absorbing;
}

/** Long files that one thread reads chunk by chunk, each in one state of the batch kernel. */
export class Places {
  #places: Place[] = [];
  #hugeFiles = 0;

  constructor(private readonly board: Board) {}

  get isEmpty(): boolean {
    return this.#places.length === 0;
  }

  get hasRoom(): boolean {
    if (this.isEmpty) return true;
    const most = Math.min(statesAtOnce(), this.board.rules.mostOpen);
    return this.#places.length < most && !this.board.isOverShare(this.#hugeFiles);
  }

  /** Opens the file of a job. Returns whether it could. */
  add(index: number, size: number): boolean {
    const { name, recipe } = this.board.jobs[index];
    const sponge = startOfFile(recipe, size);
    try {
      this.#places.push({ index, fd: openSync(pathOf(name), 'r'), size, unread: size, sponge });
    } catch {
      return false;
    }
    if (isHuge(size)) this.#countHuge(1);
    return true;
  }

  /** Hashes one chunk of each file, and finishes the jobs of those that end. */
  advance(): void {
    if (this.isEmpty) return;
    const chunks: Uint8Array[] = [];
    const places = this.#places.filter((place) => {
      const chunk = readChunk(place, (buffers[chunks.length] ??= new Uint8Array(CHUNK + 1)));
      if (chunk) chunks.push(chunk);
      else this.#close(place);
      return chunk !== undefined;
    });
    const sponges = absorbMany(
      places.map(({ sponge }) => sponge),
      chunks,
    );
    this.#places = places.filter((place, i) => {
      place.sponge = sponges[i];
      place.unread -= chunks[i].length;
      if (place.unread === 0) this.#close(place);
      return place.unread > 0;
    });
    const bytes = chunks.reduce((sum, { length }) => sum + length, 0);
    this.board.count(places.length - this.#places.length, bytes);
  }

  #close({ index, fd, size, unread, sponge }: Place): void {
    closeSync(fd);
    if (isHuge(size)) this.#countHuge(-1);
    if (unread > 0) this.board.leave(index);
    else this.board.finish(index, digest(sponge, this.board.jobs[index].recipe.length));
  }

  #countHuge(change: number): void {
    this.#hugeFiles += change;
    this.board.countHuge(change);
  }
}

/** Returns nothing if the file cannot be read, or has changed its size. The last read asks for one byte too many. */
function readChunk({ fd, unread }: Place, buffer: Uint8Array): Uint8Array | undefined {
  try {
    const count = readSync(fd, buffer, 0, unread > CHUNK ? CHUNK : unread + 1, null);
    return count > 0 && count <= unread ? buffer.subarray(0, count) : undefined;
  } catch {
    return undefined;
  }
}
