// The blocks and padding of FIPS 180-4, around noble's compression functions. With noble's own `update` and
// `digest`, which allocate and clear buffers at each step, a short SHA-1 is slower than in jssha.
import { ByteArray } from '../../bytes/input';
import type { Running } from './variant';

/** What each of noble's SHA-1 and SHA-2 classes implements for its base class, `HashMD`. */
export interface Compressor {
  readonly blockLen: number;
  readonly outputLen: number;
  get(): number[];
  set(...words: number[]): void;
  process(view: DataView, offset: number): void;
  roundClean(): void;
  destroy(): void;
}

// Blocks that are not whole in the caller's array are put together here. It is zero between uses.
const block = new DataView(new ArrayBuffer(128));

/** A SHA-1 or SHA-2 in progress. Many share one compressor, into which each call loads its own words. */
export class BlockHash implements Running {
  /** The input since the last whole block, and then zeros. */
  private readonly tail: Uint8Array;

  constructor(
    private readonly compressor: Compressor,
    private words: readonly number[],
    private length = 0,
  ) {
    this.tail = new ByteArray(compressor.blockLen);
  }

  update(bytes: Uint8Array): void {
    const { compressor, tail } = this;
    const used = this.length % tail.length;
    const taken = Math.min(tail.length - used, bytes.length);
    this.length += bytes.length;
    for (let i = 0; i < taken; i++) tail[used + i] = bytes[i];
    if (used + taken < tail.length) return;

    compressor.set(...this.words);
    this.stageTail(tail.length);
    this.compressBlock();
    const end = bytes.length - ((bytes.length - taken) % tail.length);
    if (end > taken) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, end);
      for (let at = taken; at < end; at += tail.length) compressor.process(view, at);
    }
    this.words = this.takeWords();
    for (let i = 0; i < tail.length; i++) tail[i] = end + i < bytes.length ? bytes[end + i] : 0;
  }

  digest(): Uint8Array {
    const { compressor, length } = this;
    const { blockLen, outputLen } = compressor;
    const used = length % blockLen;
    compressor.set(...this.words);
    this.stageTail(used);
    block.setUint8(used, 0x80);
    // The last eighth of the last block holds the length in bits.
    if (used >= blockLen - blockLen / 8) this.compressBlock();
    block.setUint32(blockLen - 8, length / 2 ** 29);
    block.setUint32(blockLen - 4, length * 8);
    this.compressBlock();
    const words = this.takeWords();
    const output = new ByteArray(outputLen);
    for (let i = 0; i < outputLen; i++) output[i] = words[i >> 2] >> (24 - 8 * (i & 3));
    return output;
  }

  /** An independent copy. */
  clone(): BlockHash {
    const copy = new BlockHash(this.compressor, this.words, this.length);
    copy.tail.set(this.tail);
    return copy;
  }

  private stageTail(count: number): void {
    for (let i = 0; i < count; i++) block.setUint8(i, this.tail[i]);
  }

  private compressBlock(): void {
    this.compressor.process(block, 0);
    for (let i = 0; i < this.tail.length; i += 4) block.setUint32(i, 0);
  }

  /** Leaves nothing of this hash in the compressor. */
  private takeWords(): number[] {
    const words = this.compressor.get();
    this.compressor.roundClean();
    this.compressor.destroy();
    return words;
  }
}
