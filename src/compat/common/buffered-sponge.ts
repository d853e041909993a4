// Each `absorb` copies the state, so a stand-in that called it for every byte would have a quarter of its original's speed.
// `createHash`, `/js-sha3` and `toNoble` therefore collect short updates, and absorb many at once.
import { tryDigestInOneJob } from '../../core/backend/one-job';
import { ByteArray } from '../../core/bytes/arrays';
import { spongeError } from '../../core/bytes/errors';
import type { CheckedInput } from '../../core/bytes/input';
import { recover } from '../../core/bytes/recovery';
import { maxByteLengthOf, writeAt } from '../../core/bytes/utf8';
import { digestOf } from '../../core/sponge/digest';
import { isPlainState } from '../../core/sponge/state';
import { unwrap } from '../../core/sponge/value';
import { absorb, type Absorbing, type Bytes, type Sponge, squeeze, wipe } from '../../index';

const BUFFER_SIZE = 4096;

// Making a buffer takes as long as several updates, and most hashes get only one or two.
const UPDATES_BEFORE_BUFFER = 8;

/** A sponge, and the input that waits for it: some text, or else the first bytes of the buffer. */
interface Contents {
  readonly sponge: Sponge;
  text: string;
  buffered: number;
}

/** An immutable sponge behind a buffer. Each change is one assignment, so a call that is cut off does all of its work or none. */
export class BufferedSponge {
  #contents: Contents;
  #buffer: Uint8Array | undefined;
  #updates = 0;
  #progress = 0;

  /** Nothing else may use `sponge`, since it is wiped once it is replaced. */
  constructor(sponge: Sponge) {
    this.#contents = { sponge, text: '', buffered: 0 };
  }

  /**
   * The state of a stand-in, to be read, or to be changed if `step` is above 0. The stand-in adds up its steps in a property
   * of its own. So Vue sees each change, and a shallow copy that was left behind throws and gives no wrong digest.
   */
  static of(hash: { hashState: BufferedSponge | undefined; hashProgress: number }, step = 0): BufferedSponge {
    recover();
    const state = hash.hashState as BufferedSponge;
    if (hash.hashProgress < state.#progress) throw leftBehind();
    state.#progress = hash.hashProgress += step;
    return state;
  }

  /** The sponge, without the input that waits. */
  get sponge(): Sponge {
    return this.#contents.sponge;
  }

  /** As with a sponge, deep equality compares this tag, and proxies and deep copies leave an object with a tag alone. */
  get [Symbol.toStringTag](): string {
    return `Buffered${#contents in this ? Reflect.get(this.flush(), Symbol.toStringTag) : 'Sponge'}`;
  }

  /** Takes a checked message. The sponge must be absorbing. */
  absorb(message: CheckedInput): void {
    const contents = this.#contents;
    const { text, buffered } = contents;
    if (typeof message === 'string' && buffered === 0 && text.length + message.length <= BUFFER_SIZE) {
      // Joining text is faster than encoding each piece.
      contents.text += message;
    } else if (this.#buffer && text === '' && buffered + maxByteLengthOf(message) <= BUFFER_SIZE) {
      contents.buffered += writeAt(this.#buffer, buffered, message);
    } else this.absorbWithoutRoom(message);
  }

  /** Absorbs the input that waits, and returns the sponge. That is valid until the next change. */
  flush(): Sponge {
    const { sponge, text, buffered } = this.#contents;
    const waiting = buffered > 0 ? this.#buffer?.subarray(0, buffered) : text;
    if (waiting) this.replace(absorb(sponge as Absorbing, waiting));
    return this.sponge;
  }

  /** The digest of the input so far, in `output` or else in a new array. More input may follow. */
  digest(length: number, output?: Uint8Array): Bytes {
    const { sponge, text } = this.#contents;
    const state = unwrap('digest', sponge);
    // Text that waits goes straight to the kernel, which saves a third of the time of a short hash.
    const isPlainText = text !== '' && isPlainState(state) && !state.trailer;
    const inOneJob = isPlainText && tryDigestInOneJob(state.mode, [text], length, output);
    return inOneJob || digestOf('digest', unwrap('digest', this.flush()), length, output);
  }

  /** Goes on with `sponge`, and zeroes what came before. */
  replace(sponge: Sponge): void {
    const previous = this.#contents;
    this.#contents = { sponge, text: '', buffered: 0 };
    wipe(previous.sponge);
    this.#buffer?.fill(0, 0, previous.buffered);
  }

  /** An equal state that shares nothing with this one. Absorbing or squeezing nothing copies a sponge. */
  copy(): BufferedSponge {
    const sponge = this.flush();
    return new BufferedSponge(sponge.phase === 'absorbing' ? absorb(sponge, '') : squeeze(sponge, 0)[0]);
  }

  /** Zeroes the sponge and the buffer, for good. */
  wipe(): void {
    this.#progress = Infinity;
    this.replace(this.sponge);
    // An update that was cut off may have written past the count.
    this.#buffer?.fill(0);
  }

  private absorbWithoutRoom(message: CheckedInput): void {
    const { sponge } = this;
    // If some input was waiting, the message may fit now.
    if (this.flush() !== sponge) return this.absorb(message);
    if (++this.#updates === UPDATES_BEFORE_BUFFER) this.#buffer = new ByteArray(BUFFER_SIZE);
    this.replace(absorb(sponge as Absorbing, message));
  }
}

function leftBehind(): Error {
  const got = 'one that shares its state with a shallow copy, which has gone on';
  return spongeError('PHASE', 'keccak-sponge', `a hash must own its state, got ${got}`);
}
