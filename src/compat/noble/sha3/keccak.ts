// noble's permutation and its class `Keccak`. Subclasses read and write the state, and may replace any step. So this is the
// one stand-in that has its state in the open, in place of an immutable sponge, and a loop of its own over blocks.
import { NO_PADDING, STATE_SIZE } from '../../../core/backend/kernel';
import { permuteBytes, permuteWords } from '../../../core/backend/one-job';
import { extractBytes, xorBytes } from '../../../core/backend/word-state';
import { ByteArray, type Bytes, subarrayOf } from '../../../core/bytes/arrays';
import { tagOf } from '../../../core/bytes/errors';
import { recover } from '../../../core/bytes/recovery';
import { zero } from '../../../core/bytes/secrets';
import { copyOf } from '../../../core/bytes/utf8';
import { cached } from '../../../core/cache';
import { KeccakMode } from '../../../core/sponge/modes/keccak';
import { hideFromLogs } from '../../common/state';
import { bytesOf, countOf, messageOf, roundsOf } from './arguments';

// From this many blocks on, input is faster through the kernel than XORed here.
const BLOCKS_FOR_KERNEL = 2;

// From this many bytes on, output is faster by `set` than by a loop.
const BYTES_FOR_SET = 64;

const WORDS = 50;

/** Keccak-p[1600] in place, on 50 words: the low and then the high half of each lane. */
export function keccakP(s: Uint32Array, rounds = 24): void {
  recover();
  if (s instanceof Uint32Array && s.length === WORDS) permuteWords(s, roundsOf(rounds));
  else permuteOtherList(s, rounds);
}

/** Version 1 takes the start of any list that can hold words, of any realm. */
function permuteOtherList(s: Uint32Array, rounds: number): void {
  if (!['Array', 'Uint32Array', 'Int32Array'].includes(tagOf(s))) {
    throw new TypeError(`"s" expected Uint32Array(50), got type=${typeof s}`);
  }
  if (!(s.length >= WORDS)) throw new RangeError(`"s" expected Uint32Array(50), got length=${s.length}`);
  const words = Uint32Array.from({ length: WORDS }, (_, i) => s[i]);
  permuteWords(words, roundsOf(rounds));
  words.forEach((word, i) => (s[i] = word | 0));
  words.fill(0);
}

/** noble's sponge on Keccak-p[1600], which changes in place. Sizes are in bytes. */
export class Keccak {
  protected state: Uint8Array;
  declare protected state32: Uint32Array;
  declare protected stateI32: Int32Array;
  declare protected stateI32Src: Uint32Array;
  protected pos = 0;
  protected posOut = 0;
  protected finished = false;
  /**
   * Also set while the state changes, so that a call which is cut off leaves a hash that refuses to go on. That is not
   * done under a subclass's own `keccak`, which may use the hash meanwhile.
   */
  protected destroyed = false;
  blockLen: number;
  suffix: number;
  outputLen: number;
  canXOF: boolean;
  protected enableXOF: boolean;
  protected rounds: number;

  constructor(blockLen: number, suffix: number, outputLen: number, enableXOF = false, rounds = 24) {
    this.blockLen = countOf('blockLen', blockLen);
    this.suffix = countOf('suffix', suffix);
    this.rounds = countOf('rounds', rounds);
    this.outputLen = countOf('outputLen', outputLen);
    this.canXOF = this.enableXOF = enableXOF;
    if (blockLen === 0 || blockLen >= STATE_SIZE) throw new Error('"blockLen" must be 1..199');
    this.state = new ByteArray(STATE_SIZE);
  }

  /** Takes more input. */
  update(data: Uint8Array | string): this {
    refuseIfEnded(this.destroyed, this.finished);
    const message = messageOf('update', data);
    const bytes = typeof message === 'string' ? copyOf(message) : message;
    const { state, blockLen } = this;
    const { length } = bytes;
    const isStandard = this.keccak === STANDARD_PERMUTATION;
    if (isStandard) this.destroyed = true;
    for (let at = 0; at < length;) {
      const { pos } = this;
      if (isStandard && pos === 0 && length - at >= BLOCKS_FOR_KERNEL * blockLen) {
        const size = length - at - ((length - at) % blockLen);
        absorbBlocks(state, blockLen, roundsOf(this.rounds), subarrayOf(bytes, at, size));
        this.posOut = 0;
        at += size;
        continue;
      }
      const end = Math.min(blockLen, pos + length - at);
      for (let i = pos; i < end; i++) state[i] ^= bytes[at++];
      this.pos = end;
      if (end === blockLen) this.keccak();
    }
    if (isStandard) this.destroyed = false;
    if (bytes !== message) zero(bytes);
    return this;
  }

  /** Fills `out` with the next bytes of an endless output, and returns it. */
  xofInto(out: Uint8Array): Bytes {
    if (!this.enableXOF) throw new Error('XOF is not enabled');
    return this.writeInto(out);
  }

  /** The next bytes of an endless output. */
  xof(bytes: number): Bytes {
    return this.xofInto(new ByteArray(countOf('bytes', bytes)));
  }

  /** Ends the hash, writes its digest to the start of `out`, and returns `out`. An endless output fills all of it. */
  digestInto(out: Uint8Array): Uint8Array {
    const { outputLen } = this;
    if (bytesOf('digestInto', out, 'output').length < outputLen) {
      throw new RangeError(`"output" expected length >= ${outputLen}`);
    }
    refuseIfEnded(false, this.finished);
    // noble's versions differ on a longer array. Code for the older ones must not get zeros for the rest of a key.
    this.writeInto(out, this.enableXOF ? undefined : outputLen);
    this.destroy();
    return out;
  }

  /** Ends the hash, and returns its digest. */
  digest(): Bytes {
    refuseIfEnded(this.destroyed, this.finished);
    const out = new ByteArray(this.outputLen);
    this.digestInto(out);
    return out;
  }

  /** Zeroes the state. */
  destroy(): void {
    this.destroyed = true;
    this.state.set(ZERO_STATE);
  }

  /** An equal hash that goes its own way. */
  clone(): Keccak {
    return this._cloneInto();
  }

  /** Makes `to`, or else a new hash, equal to this one. */
  _cloneInto(to?: Keccak): Keccak {
    const { destroyed } = this;
    to ||= new Keccak(this.blockLen, this.suffix, this.outputLen);
    const { state } = to;
    to.destroyed = true;
    state.set(this.state);
    to.pos = this.pos;
    to.posOut = this.posOut;
    to.finished = this.finished;
    to.blockLen = this.blockLen;
    to.suffix = this.suffix;
    to.outputLen = this.outputLen;
    to.canXOF = this.canXOF;
    to.enableXOF = this.enableXOF;
    to.rounds = this.rounds;
    to.destroyed = destroyed;
    return to;
  }

  /** Permutes the state, and starts a block. */
  protected keccak(): void {
    permuteBytes(this.state, roundsOf(this.rounds));
    this.pos = this.posOut = 0;
  }

  /** Pads, unless that is done. */
  protected finish(): void {
    if (this.finished) return;
    const { state, blockLen, suffix, pos } = this;
    const isMarked = this.keccak === STANDARD_PERMUTATION && !this.destroyed;
    if (isMarked) this.destroyed = true;
    this.finished = true;
    state[pos] ^= suffix;
    // The first padding bit must stay clear of the last.
    if (pos === blockLen - 1 && (suffix & 0x80) !== 0) this.keccak();
    state[blockLen - 1] ^= 0x80;
    this.keccak();
    if (isMarked) this.destroyed = false;
  }

  /** Pads if need be, and squeezes `length` bytes into `out`, or else all of it. */
  protected writeInto(out: Uint8Array, length?: number): Bytes {
    refuseIfEnded(this.destroyed, false);
    const target = bytesOf('xofInto', out);
    this.finish();
    const { state, blockLen } = this;
    const size = length ?? target.length;
    const isStandard = this.keccak === STANDARD_PERMUTATION;
    if (isStandard) this.destroyed = true;
    for (let at = 0; at < size;) {
      if (this.posOut >= blockLen) this.keccak();
      const { posOut } = this;
      const count = Math.min(blockLen - posOut, size - at);
      if (count >= BYTES_FOR_SET) target.set(state.subarray(posOut, posOut + count), at);
      else for (let i = 0; i < count; i++) target[at + i] = state[posOut + i];
      this.posOut = posOut + count;
      at += count;
    }
    if (isStandard) this.destroyed = false;
    return out as Bytes;
  }
}

defineWordViews(Keccak.prototype);
hideFromLogs(Keccak.prototype, 'state');

const STANDARD_PERMUTATION = Keccak.prototype['keccak'];

// Copying these costs half as much as a call to `fill`.
const ZERO_STATE = new ByteArray(STATE_SIZE);

/** Absorbs whole blocks of `rate` bytes into a state of 200 bytes. */
function absorbBlocks(state: Uint8Array, rate: number, rounds: number, blocks: Uint8Array): void {
  const keccak = KeccakMode.atZero(rate, rounds, NO_PADDING);
  xorBytes(keccak, 0, state);
  keccak.absorb(blocks);
  extractBytes(keccak, 0, state);
  keccak.wipe();
}

function refuseIfEnded(isDestroyed: boolean, isFinished: boolean): void {
  recover();
  if (isDestroyed) throw new Error('hash was destroyed');
  if (isFinished) throw new Error('digest() was already called');
}

/**
 * Gives `prototype` noble's views of `state` as words. They follow `state`, even in a deep copy, and cost nothing
 * until a subclass reads one. Where a subclass replaces one, `state` follows that.
 */
function defineWordViews(prototype: object): void {
  const views = { state32: Uint32Array, stateI32Src: Uint32Array, stateI32: Int32Array };
  for (const [name, View] of Object.entries(views)) {
    const made = new WeakMap<Uint8Array, ArrayBufferView>();
    Object.defineProperty(prototype, name, {
      get(this: { state?: Uint8Array }) {
        const { state } = this;
        return (
          state &&
          cached(made, state, () => new View(state.buffer as ArrayBuffer, state.byteOffset, STATE_SIZE / 4))
        );
      },
      set(this: { state?: Uint8Array }, { buffer, byteOffset }: ArrayBufferView) {
        if (this.state?.buffer === buffer && this.state.byteOffset === byteOffset) return;
        this.state = new ByteArray(buffer, byteOffset, STATE_SIZE);
      },
      configurable: true,
    });
  }
}
