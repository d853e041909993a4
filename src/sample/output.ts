// A sponge's output, read as integers. One squeeze for each would be slow, so this squeezes ahead. It takes only bytes that
// are sure to be read, so the sponge ends up just where single squeezes would leave it.
import { EMPTY } from '../core/bytes/arrays';
import { fromLittleEndian } from '../core/bytes/bigints';
import { zero } from '../core/bytes/secrets';
import { concat, squeeze, type Squeezing, wipe } from '../index';

const MAX_AHEAD = 16384;

/** Reads integers, low byte first. In each call, `ahead` is a number of bytes that later calls are sure to read. */
export class Output {
  readonly #start: Squeezing;
  #rest: Squeezing;
  #bytes = EMPTY;
  #at = 0;

  constructor(s: Squeezing) {
    this.#start = this.#rest = s;
  }

  /** The low `bits` bits of the next `⌈bits / 8⌉` bytes. There are at most 53. */
  number(bits: number, ahead: number): number {
    if (bits === 0) return 0;
    if (bits > 24) return this.number(24, ahead) + 2 ** 24 * this.number(bits - 24, ahead);
    const size = (bits + 7) >> 3;
    const first = this.#take(size, ahead);
    const bytes = this.#bytes;
    // A loop would be slower. With under three bytes, this reads one twice, and the mask drops the repeat.
    const x = bytes[first] | (bytes[first + (size >> 1)] << 8) | (bytes[first + size - 1] << 16);
    return x & ((1 << bits) - 1);
  }

  /** The same for any number of bits. */
  bigint(bits: number, ahead: number): bigint {
    const first = this.#take(Math.ceil(bits / 8), ahead);
    return BigInt.asUintN(bits, fromLittleEndian(this.#bytes.subarray(first, this.#at)));
  }

  /** Zeroes what was read, and returns the sponge that goes on from there. It is a new value even if nothing was read. */
  finish(): Squeezing {
    zero(this.#bytes);
    return this.#rest === this.#start ? squeeze(this.#start, 0)[0] : this.#rest;
  }

  /** Moves past `size` bytes, and returns the index of the first. */
  #take(size: number, ahead: number): number {
    if (this.#at + size > this.#bytes.length) this.#refill(size + Math.min(ahead, MAX_AHEAD));
    return (this.#at += size) - size;
  }

  #refill(length: number): void {
    const [old, unread] = [this.#bytes, this.#bytes.length - this.#at];
    const [rest, fresh] = squeeze(this.#rest, length - unread);
    this.#bytes = unread === 0 ? fresh : concat(old.subarray(this.#at), fresh);
    if (unread > 0) zero(fresh);
    zero(old);
    if (this.#rest !== this.#start) wipe(this.#rest);
    [this.#rest, this.#at] = [rest, 0];
  }
}
