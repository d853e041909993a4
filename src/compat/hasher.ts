// A hash that changes in place, for the stand-ins, whose originals do.
import { tryDigestInOneJob } from '../core/backend/one-job';
import { extractBytes } from '../core/backend/word-state';
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import type { CheckedInput } from '../core/bytes/input';
import type { Pieces } from '../core/bytes/pieces';
import { recover } from '../core/bytes/recovery';
import { maxByteLengthOf, writeAt } from '../core/bytes/utf8';
import { digestOf, padAndSqueeze } from '../core/sponge/digest';
import { saltedFingerprint, spongeFingerprint } from '../core/sponge/equality';
import { observer } from '../core/sponge/observer';
import {
  absorbFirstBits,
  absorbMessage,
  changedCopy,
  isPlainState,
  type SpongeState,
} from '../core/sponge/state';
import { prependTrailer, trailerPieces } from '../core/sponge/trailer';

// A step costs more than the hash of a short input, so those are gathered: text in a string, and bytes in a buffer.
const LONGEST_GATHERED = 1024;
const MOST_GATHERED = 4096;

// A buffer costs as much to make as several steps.
const STEPS_BEFORE_BUFFER = 8;

/** Copies of a hasher share one until they go on, and the last to leave it zeroes it. */
interface Shared {
  readonly state: SpongeState;
  /** It may count too many hashers, never too few. */
  owners: number;
}

/** Where a hasher is: at a state, and then some text or else some bytes of its buffer. */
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

  /** A hasher that takes over `state`, which is absorbing. */
  static from(state: SpongeState): Hasher {
    return new Hasher({ state, owners: 0 });
  }

  /** As with a sponge, this lets deep equality see the state. */
  get [Symbol.toStringTag](): string {
    if (this.#stage === undefined) return 'Hasher';
    const { state } = this.#settled('equality');
    return `Hasher#${saltedFingerprint(this, (salt) => spongeFingerprint(state, salt))}`;
  }

  /** Whether {@link squeeze} has ended the input. */
  get isSqueezing(): boolean {
    return this.#current().shared.state.phase === 'squeezing';
  }

  /** Takes a checked message. */
  absorb(caller: string, message: CheckedInput): void {
    const stage = this.#current();
    const size = maxByteLengthOf(message);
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
    this.#moveTo(
      changedCopy(this.#settled(caller).state, (copy) => absorbFirstBits(caller, copy, bytes, bitLength)),
    );
  }

  /** Pads if need be, and fills `output` with the next bytes of an endless output. */
  squeeze(caller: string, output: Uint8Array): void {
    const { state, owners } = this.#settled(caller);
    const { mode, phase } = state;
    const isInBlock = mode.kind === 'keccak' && mode.offset + output.length <= mode.rate;
    if (phase !== 'squeezing' || owners > 1 || !isInBlock || observer) {
      return this.#moveTo(changedCopy(state, (copy) => padAndSqueeze(caller, copy, output)));
    }
    extractBytes(mode, mode.offset, output);
    // The offset alone decides what comes next.
    mode.offset += output.length;
    state.position += output.length;
  }

  /** The first `length` bytes of output, in `output` or else in a new array. More input may follow. */
  digest(caller: string, length: number, output?: Uint8Array): Bytes {
    const { shared, text } = this.#current();
    const { state } = shared;
    const inOneJob =
      text !== '' &&
      isPlainState(state) &&
      tryDigestInOneJob(state.mode, [text, ...trailerPieces(state.trailer)], length, output);
    return inOneJob || digestOf(caller, this.#settled(caller).state, length, output);
  }

  /** The same, as if the sponge had this trailer in place of its own. */
  digestWithTrailer(caller: string, length: number, trailer: Pieces): Bytes {
    const copy = this.#settled(caller).state.copy();
    copy.trailer = trailer.reduceRight(prependTrailer, undefined);
    const digest = digestOf(caller, copy, length);
    copy.wipe();
    return digest;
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

  #absorbAfterGathered(caller: string, message: CheckedInput): void {
    const { state } = this.#settled(caller);
    if (message.length > LONGEST_GATHERED) this.#moveTo(absorbed(caller, state, message));
    else if (typeof message === 'string') this.#current().text = message;
    else if (this.#shortSteps++ < STEPS_BEFORE_BUFFER) this.#moveTo(absorbed(caller, state, message));
    else this.#current().buffered = writeAt((this.#buffer ??= new ByteArray(MOST_GATHERED)), 0, message);
  }

  /** The state, once it has taken all that was gathered. */
  #settled(caller: string): Shared {
    const { shared, text, buffered } = this.#current();
    if (text === '' && buffered === 0) return shared;
    this.#moveTo(absorbed(caller, shared.state, text || (this.#buffer as Uint8Array).subarray(0, buffered)));
    return this.#current().shared;
  }

  #moveTo(state: SpongeState | undefined): void {
    const left = this.#stage;
    this.#stage = state && stageAt({ state, owners: 0 });
    if (left === undefined) return;
    if (left.buffered > 0) this.#buffer?.fill(0, 0, left.buffered);
    if (--left.shared.owners === 0) left.shared.state.wipe();
  }
}

function stageAt(shared: Shared): Stage {
  shared.owners++;
  return { shared, text: '', buffered: 0 };
}

function absorbed(caller: string, state: SpongeState, message: CheckedInput): SpongeState {
  return changedCopy(state, (copy) => absorbMessage(caller, copy, message));
}
