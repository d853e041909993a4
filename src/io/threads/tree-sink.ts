// Spreads the leaves of a tree hash over workers.
import { statesAtOnce } from '../../core/backend/active';
import { ByteArray, EMPTY, subarrayOf } from '../../core/bytes/arrays';
import type { CheckedInput } from '../../core/bytes/input';
import { isAtLeafBorder } from '../../core/sponge/leaves';
import {
  absorb,
  type Absorbing,
  absorbLeafDigests,
  type Bytes,
  exportState,
  leafDigests,
  pad,
  utf8,
  wipe,
} from '../../index';
import { piecesOf } from '../stream/pieces';
import { type Plan, type Progress, serialSink, type Sink } from '../stream/pump';
import { JOB_BYTES, MOST_JOB_BYTES, Pipeline } from './pipeline';
import { checkThreads } from './pool';
import { areLeavesWorthSending } from './worth';

// A job holds several leaves, and memory must stay bounded.
const MAX_LEAF_SIZE = 2 << 20;

// With tiny leaves the digests outweigh the input.
const MAX_LEAVES_PER_JOB = 8192;

/** The plan of a function that takes `threads`. If they will help, `headStart` may first absorb some of the source itself. */
export function parallelPlan(
  caller: string,
  headStart?: (progress: Progress, threads: number) => Promise<void>,
): Plan<'threads'> {
  return {
    caller,
    keys: ['threads'],
    sinkFor(progress, options) {
      const threads = checkThreads(caller, options.threads);
      const { leafSize = Infinity } = progress.soFar.params;
      if (threads === 1 || leafSize > MAX_LEAF_SIZE) return serialSink(progress);
      const sink = (): Sink =>
        areLeavesWorthSending(progress.soFar.params, leafSize)
          ? new TreeSink(progress, leafSize, threads)
          : serialSink(progress);
      return headStart ? headStart(progress, threads).then(sink) : sink();
    },
  };
}

class TreeSink implements Sink {
  readonly #pipeline: Pipeline<Bytes>;
  readonly #jobSize: number;
  /** The bytes that are simply absorbed before the first job. */
  #leadIn: number;
  #state: Bytes | undefined;
  #filling: Bytes | undefined;
  #filled = 0;

  constructor(
    private readonly progress: Progress,
    leafSize: number,
    threads: number,
  ) {
    this.#jobSize = leafSize * leavesPerJob(leafSize);
    // It ends at the border of a leaf, takes in KT's head, and spares a short message the start of any worker.
    this.#leadIn = this.#jobSize - (progress.soFar.position % leafSize);
    this.#pipeline = new Pipeline(progress.operation, threads, (digests) =>
      progress.advance(absorbLeafDigests(progress.soFar, digests, progress.soFar.position)),
    );
  }

  async write(piece: CheckedInput): Promise<void> {
    const bytes = typeof piece === 'string' ? utf8(piece) : piece;
    const room = (): number => this.#leadIn || this.#jobSize - this.#filled;
    for (const part of piecesOf(this.progress.caller, bytes, room)) {
      await (this.#leadIn > 0 ? this.#absorbLeadIn(part) : this.#addToJob(part));
    }
  }

  async end(): Promise<void> {
    await this.#pipeline.drain();
    await this.progress.advance(
      absorb(this.progress.soFar, subarrayOf(this.#filling ?? EMPTY, 0, this.#filled)),
    );
  }

  #absorbLeadIn(part: Uint8Array): Promise<unknown> | undefined {
    const next = absorb(this.progress.soFar, part);
    this.#leadIn -= part.length;
    // If the sponge has stopped inside a byte, no leaf starts at a byte of the source, and this thread absorbs it all.
    if (this.#leadIn === 0 && !isAtLeafBorder(this.progress.caller, next)) this.#leadIn = Infinity;
    return this.progress.advance(next);
  }

  #addToJob(part: Uint8Array): Promise<void> | undefined {
    if (this.#filled + part.length < this.#jobSize) return void this.#copyIn(part);
    const { soFar } = this.progress;
    const send = this.#pipeline.worker();
    const leaves = send || this.#filled > 0 ? this.#copyIn(part) : part;
    this.#filled = 0;
    if (!send) return this.#pipeline.add(leafDigests(soFar, leaves));
    this.#filling = undefined;
    // Leaves depend on the params alone, and a padded sponge carries those with no trailer, however long.
    this.#state ??= savedPadded(soFar);
    const { leafSize, rate, width } = soFar.params;
    // A leaf's digest is as long as the capacity.
    const size = (this.#jobSize / (leafSize as number)) * (width / 8 - rate);
    return this.#pipeline.add(send({ state: this.#state, buffer: leaves.buffer as ArrayBuffer }, size));
  }

  #copyIn(part: Uint8Array): Bytes {
    this.#filling ??= new ByteArray(this.#pipeline.buffer(this.#jobSize));
    this.#filling.set(part, this.#filled);
    this.#filled += part.length;
    return this.#filling;
  }
}

/** A multiple of the states that advance at once, so that none idles, if such a job is not too large. */
function leavesPerJob(leafSize: number): number {
  const width = statesAtOnce();
  const wanted = Math.min(JOB_BYTES / leafSize, MAX_LEAVES_PER_JOB);
  return Math.min(width * Math.ceil(wanted / width), Math.floor(MOST_JOB_BYTES / leafSize));
}

function savedPadded(s: Absorbing): Bytes {
  const padded = pad(s);
  const saved = exportState(padded);
  wipe(padded);
  return saved;
}
