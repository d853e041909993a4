// A hash that changes in place, for the stand-ins, whose originals do.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { type Pieces, sizeBound } from '../bytes/pieces';
import { writeAt } from '../bytes/utf8';
import { recover } from '../errors/recovery';
import { absorbBits } from './absorbing';
import { digestOf } from './digest';
import { copyBytes } from './engines/state-bytes';
import { fingerprintOf } from './fingerprint';
import { type Draft, draftOf, type Parts, stepped } from './parts';
import { absorbed } from './shortcuts';
import { finishInto } from './squeezing';
import { trailerOf } from './trailer';

// A buffer costs as much to make as several steps, so only a hash that has taken this many short inputs gets one.
const STEPS_BEFORE_BUFFER = 8;
const BUFFER_SIZE = 4096;
const LONGEST_BUFFERED = 1024;

/** Where a hash is. Copies share it until they go on, and the last to leave zeroes it. */
interface Stage {
  readonly draft: Draft;
  /** The hashers at this stage. It may count too many, never too few. */
  owners: number;
  /** The bytes in its owner's buffer that come after the draft's. It is 0 while there are other owners. */
  buffered: number;
}

/**
 * Each step ends in one assignment, of the next stage or of a count. So one that is cut off has done all of its work
 * or none.
 */
export class Hasher {
  #stage: Stage | undefined;
  #buffer: Uint8Array | undefined;
  #shortSteps = 0;

  private constructor(stage: Stage) {
    stage.owners++;
    this.#stage = stage;
  }

  /** A hasher that starts from a copy of `parts`, which are absorbing. */
  static from(parts: Parts): Hasher {
    return new Hasher({ draft: draftOf(parts), owners: 0, buffered: 0 });
  }

  /** As with a sponge, this lets deep equality see the state. */
  get [Symbol.toStringTag](): string {
    return this.#stage ? `Hasher#${fingerprintOf(this.#settled('equality').draft)}` : 'Hasher';
  }

  /** Whether {@link squeeze} has ended the input. */
  get isSqueezing(): boolean {
    return this.#current().draft.phase === 'squeezing';
  }

  /** Takes a checked message. */
  absorb(caller: string, message: Message): void {
    const size = sizeBound(message);
    let stage = this.#current();
    const buffer = size <= LONGEST_BUFFERED && stage.owners === 1 && (this.#buffer ?? this.#bufferIfDue());
    if (!buffer) return this.#moveTo(absorbed(caller, this.#settled(caller).draft, message));
    if (stage.buffered + size > BUFFER_SIZE) stage = this.#settled(caller);
    stage.buffered += writeAt(buffer, stage.buffered, message);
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
    if (phase !== 'squeezing' || owners > 1 || !isInBlock) {
      return this.#moveTo(stepped(caller, draft, finishInto, output));
    }
    copyBytes(engine, engine.offset, output);
    // The offset alone decides what comes next.
    engine.offset += output.length;
    draft.position += output.length;
  }

  /** The first `length` bytes of output, in `output` or else in a new array. More input may follow. */
  digest(caller: string, length: number, output?: Uint8Array): Bytes {
    return digestOf(caller, this.#settled(caller).draft, length, output);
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

  /** The stage, once it has taken all that is in the buffer. */
  #settled(caller: string): Stage {
    const stage = this.#current();
    if (stage.buffered === 0) return stage;
    this.#moveTo(absorbed(caller, stage.draft, (this.#buffer as Uint8Array).subarray(0, stage.buffered)));
    return this.#current();
  }

  #bufferIfDue(): Uint8Array | undefined {
    if (this.#shortSteps++ >= STEPS_BEFORE_BUFFER) this.#buffer = new ByteArray(BUFFER_SIZE);
    return this.#buffer;
  }

  #moveTo(draft: Draft | undefined): void {
    const left = this.#stage;
    this.#stage = draft && { draft, owners: 1, buffered: 0 };
    if (left === undefined) return;
    if (left.buffered > 0) this.#buffer?.fill(0, 0, left.buffered);
    if (--left.owners === 0) left.draft.engine.wipe();
  }
}
