// Spreads the leaves of a tree hash over workers.
import { ByteArray, type Message } from '../bytes/input';
import { EMPTY, sliceOf } from '../bytes/slices';
import { absorb, type Absorbing, absorbLeafDigests, type Bytes, exportState, pad, utf8 } from '../index';
import { piecesOf } from '../stream/pieces';
import { type Plan, type Progress, serialSink, type Sink } from '../stream/pump';
import { JOB_BYTES, Pipeline } from './pipeline';
import { checkThreads } from './pool';

// A job holds at least two leaves, for SIMD, and memory must stay bounded.
const MAX_LEAF_SIZE = 2 << 20;

// With tiny leaves the digests outweigh the input.
const MAX_LEAVES_PER_JOB = 8192;

/** The plan of a function that takes `threads`. */
export function parallelPlan(caller: string): Plan<'threads'> {
  return {
    caller,
    keys: ['threads'],
    sinkFor(progress, options) {
      const threads = checkThreads(caller, options.threads);
      const { leafSize = Infinity } = progress.soFar.params;
      return threads > 1 && leafSize <= MAX_LEAF_SIZE
        ? new TreeSink(progress, leafSize, threads)
        : serialSink(progress);
    },
  };
}

class TreeSink implements Sink {
  readonly #pipeline: Pipeline;
  readonly #jobSize: number;
  /** The bytes that this thread absorbs before the first job. */
  #leadIn: number;
  #state: Bytes | undefined;
  #filling: Bytes | undefined;
  #filled = 0;

  constructor(
    private readonly progress: Progress,
    leafSize: number,
    threads: number,
  ) {
    const leaves = Math.min(2 * Math.ceil(JOB_BYTES / leafSize / 2), MAX_LEAVES_PER_JOB);
    this.#jobSize = leaves * leafSize;
    // Up to the next border, and never nothing, since KT's first leaf belongs to its root.
    this.#leadIn = leafSize - (progress.soFar.position % leafSize);
    this.#pipeline = new Pipeline(progress.operation, threads, (digests) =>
      progress.advance(absorbLeafDigests(progress.soFar, digests, progress.soFar.position)),
    );
  }

  async write(piece: Message): Promise<void> {
    const bytes = typeof piece === 'string' ? utf8(piece) : piece;
    const room = (): number => this.#leadIn || this.#jobSize - this.#filled;
    for (const part of piecesOf(this.progress.caller, bytes, room)) {
      await (this.#leadIn > 0 ? this.#absorbLeadIn(part) : this.#fill(part));
    }
  }

  async end(): Promise<void> {
    await this.#pipeline.drain();
    await this.progress.advance(
      absorb(this.progress.soFar, sliceOf(this.#filling ?? EMPTY, 0, this.#filled)),
    );
  }

  #absorbLeadIn(part: Uint8Array): Promise<unknown> | undefined {
    const next = absorb(this.progress.soFar, part);
    this.#leadIn -= part.length;
    if (this.#leadIn === 0 && !isAtBorder(next)) this.#leadIn = Infinity;
    return this.progress.advance(next);
  }

  #fill(part: Uint8Array): Promise<void> | undefined {
    const filling = (this.#filling ??= new ByteArray(this.#pipeline.buffer(this.#jobSize)));
    filling.set(part, this.#filled);
    this.#filled += part.length;
    if (this.#filled < this.#jobSize) return undefined;
    this.#filling = undefined;
    this.#filled = 0;
    // Leaves depend on the params alone, and a padded sponge carries those with no trailer, however long.
    this.#state ??= exportState(pad(this.progress.soFar));
    return this.#pipeline.submit({ state: this.#state, buffer: filling.buffer });
  }
}

/** False if the sponge has stopped inside a byte, so that no leaf starts at a byte of the source. */
function isAtBorder(s: Absorbing): boolean {
  try {
    absorbLeafDigests(s, EMPTY, s.position);
    return true;
  } catch {
    return false;
  }
}
