// A hash that changes in place, for the stand-ins, whose originals do.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { type Pieces, sizeBound } from '../bytes/pieces';
import { writeAt } from '../bytes/utf8';
import { recover } from '../errors/recovery';
import { digest } from '../kernel/dispatch';
import { absorbBits } from './absorbing';
import { digestOf } from './digest';
import { copyBytes } from './engines/state-bytes';
import { equalityTag } from './fingerprint';
import { observer } from './observer';
import { type Draft, draftOf, fusibleState, type Parts, stepped } from './parts';
import { absorbed } from './shortcuts';
import { finishInto } from './squeezing';
import { linksOf, trailerOf } from './trailer';

// A step costs more than the hash of a short input, so those are gathered: text in a string, and bytes in a buffer.
const LONGEST_GATHERED = 1024;
const MOST_GATHERED = 4096;

// A buffer costs as much to make as several steps.
const STEPS_BEFORE_BUFFER = 8;

/** Copies of a hasher share one until they go on, and the last to leave it zeroes it. */
interface Shared {
  readonly draft: Draft;
  /** It may count too many hashers, never too few. */
  owners: number;
}

/** Where a hasher is: at a draft, and then some text or else some bytes of its buffer. */
interface Stage {
  readonly shared: Shared;
  text: string;
  buffered: number;
}

/** Each step ends in one assignment, to the stage or of the next. So one that is cut off has done all of its work or none. */
export class Hasher {
  #stage: Stage | undefined;
  #buffer: Uint8Array | undefined;
  #shortSteps = 0;

  private constructor(shared: Shared) {
    this.#stage = stageAt(shared);
  }

  /** A hasher that starts from a copy of `parts`, which are absorbing. */
  static from(parts: Parts): Hasher {
    return new Hasher({ draft: draftOf(parts), owners: 0 });
  }

  /** As with a sponge, this lets deep equality see the state. */
  get [Symbol.toStringTag](): string {
    return this.#stage ? `Hasher#${equalityTag(this, this.#settled('equality').draft)}` : 'Hasher';
  }

  /** Whether {@link squeeze} has ended the input. */
  get isSqueezing(): boolean {
    return this.#current().shared.draft.phase === 'squeezing';
  }

  /** Takes a checked message. */
  absorb(caller: string, message: Message): void {
    const stage = this.#current();
    const size = sizeBound(message);
    if (stage.buffered > 0 && size <= LONGEST_GATHERED && stage.buffered + size <= MOST_GATHERED) {
      stage.buffered += writeAt(this.#buffer as Uint8Array, stage.buffered, message);
    } else if (
      typeof message === 'string' &&
      stage.buffered === 0 &&
      stage.text.length + size <= MOST_GATHERED
    ) {
      stage.text += message;
    } else this.#absorbAfterGathered(caller, message);
  }

  /** Takes the first `bitLength` bits of `bytes`. */
  absorbBits(caller: string, bytes: Uint8Array, bitLength: number): void {
    this.#moveTo(stepped(caller, this.#settled(caller).draft, absorbBits, [bytes, bitLength]));
  }

  /** Pads if need be, and fills `output` with the next bytes of an endless output. */
  squeeze(caller: string, output: Uint8Array): void {
    const { draft, owners } = this.#settled(caller);
    const { engine, phase } = draft;
    const isInBlock = engine.kind === 'plain' && engine.offset + output.length <= engine.shape.rate;
    if (phase !== 'squeezing' || owners > 1 || !isInBlock || observer) {
      return this.#moveTo(stepped(caller, draft, finishInto, output));
    }
    copyBytes(engine, engine.offset, output);
    // The offset alone decides what comes next.
    engine.offset += output.length;
    draft.position += output.length;
  }

  /** The first `length` bytes of output, in `output` or else in a new array. More input may follow. */
  digest(caller: string, length: number, output?: Uint8Array): Bytes {
    const { shared, text } = this.#current();
    const start = text === '' ? undefined : fusibleState(shared.draft);
    return (
      (start &&
        digest(start.shape, start, [text, ...linksOf(shared.draft.trailer)], length, output as Bytes)) ??
      digestOf(caller, this.#settled(caller).draft, length, output)
    );
  }

  /** The same, as if the sponge had this trailer in place of its own. */
  digestWithTrailer(caller: string, length: number, trailer: Pieces): Bytes {
    return digestOf(caller, { ...this.#settled(caller).draft, trailer: trailerOf(trailer) }, length);
  }

  /** An equal hash that goes its own way. */
  copy(): Hasher {
    return new Hasher(this.#settled('copy'));
  }

  /** Zeroes the state, unless a copy still has it. The hasher must not be used again. */
  wipe(): void {
    this.#moveTo(undefined);
    // An update that was cut off may have written past the count.
    this.#buffer?.fill(0);
  }

  /** Each call of a stand-in comes here first. */
  #current(): Stage {
    recover();
    return this.#stage as Stage;
  }

  #absorbAfterGathered(caller: string, message: Message): void {
    const { draft } = this.#settled(caller);
    if (message.length > LONGEST_GATHERED) this.#moveTo(absorbed(caller, draft, message));
    else if (typeof message === 'string') this.#current().text = message;
    else if (this.#shortSteps++ < STEPS_BEFORE_BUFFER) this.#moveTo(absorbed(caller, draft, message));
    else this.#current().buffered = writeAt((this.#buffer ??= new ByteArray(MOST_GATHERED)), 0, message);
  }

  /** The draft, once it has taken all that was gathered. */
  #settled(caller: string): Shared {
    const { shared, text, buffered } = this.#current();
    if (text === '' && buffered === 0) return shared;
    this.#moveTo(absorbed(caller, shared.draft, text || (this.#buffer as Uint8Array).subarray(0, buffered)));
    return this.#current().shared;
  }

  #moveTo(draft: Draft | undefined): void {
    const left = this.#stage;
    this.#stage = draft && stageAt({ draft, owners: 0 });
    if (left === undefined) return;
    if (left.buffered > 0) this.#buffer?.fill(0, 0, left.buffered);
    if (--left.shared.owners === 0) left.shared.draft.engine.wipe();
  }
}

function stageAt(shared: Shared): Stage {
  shared.owners++;
  return { shared, text: '', buffered: 0 };
}
