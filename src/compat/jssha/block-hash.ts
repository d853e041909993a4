// The blocks and padding of FIPS 180-4, around noble's compression functions. With noble's own `update` and
// `digest`, which allocate and clear buffers at each step, a short SHA-1 is slower than in jssha.
import { ByteArray } from '../../bytes/input';
import { EMPTY } from '../../bytes/slices';
import { claim, release, type Scratch, watched } from '../../errors/recovery';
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

// Blocks that are not whole in the caller's array are put together here.
const block = new DataView(new ArrayBuffer(128));
let inUse: Compressor | undefined;

// It covers the block and the compressor in use.
const scratch: Scratch = /* @__PURE__ */ watched({
  isDirty: false,
  scrub() {
    new ByteArray(block.buffer).fill(0);
    inUse?.roundClean();
    inUse?.destroy();
  },
});

/** A SHA-1 or SHA-2 in progress. Many share one compressor, into which each call loads its own words. */
export class BlockHash implements Running {
  constructor(
    private readonly compressor: Compressor,
    private readonly words: readonly number[],
    private readonly length = 0,
    /** The input since the last whole block. */
    private readonly tail = EMPTY,
  ) {}

  update(bytes: Uint8Array): BlockHash {
    const { compressor, tail } = this;
    const { blockLen } = compressor;
    const length = this.length + bytes.length;
    const rest = new ByteArray(length % blockLen);
    const taken = blockLen - tail.length;
    if (bytes.length < taken) {
      for (let i = 0; i < rest.length; i++) rest[i] = i < tail.length ? tail[i] : bytes[i - tail.length];
      return new BlockHash(compressor, this.words, length, rest);
    }

    this.load();
    for (let i = 0; i < taken; i++) block.setUint8(tail.length + i, bytes[i]);
    this.compressBlock();
    const end = bytes.length - rest.length;
    if (end > taken) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, end);
      for (let at = taken; at < end; at += blockLen) compressor.process(view, at);
    }
    for (let i = 0; i < rest.length; i++) rest[i] = bytes[end + i];
    return new BlockHash(compressor, this.unload(), length, rest);
  }

  digest(): Uint8Array {
    const { compressor, length, tail } = this;
    const { blockLen, outputLen } = compressor;
    this.load();
    block.setUint8(tail.length, 0x80);
    // The last eighth of the last block holds the length in bits.
    if (tail.length >= blockLen - blockLen / 8) this.compressBlock();
    block.setUint32(blockLen - 8, length / 2 ** 29);
    block.setUint32(blockLen - 4, length * 8);
    this.compressBlock();
    const words = this.unload();
    const output = new ByteArray(outputLen);
    for (let i = 0; i < outputLen; i++) output[i] = words[i >> 2] >> (24 - 8 * (i & 3));
    return output;
  }

  /** Puts the words into the compressor, and the tail into the block. */
  private load(): void {
    const { compressor, tail } = this;
    claim(scratch);
    inUse = compressor;
    compressor.set(...this.words);
    for (let i = 0; i < tail.length; i++) block.setUint8(i, tail[i]);
  }

  private compressBlock(): void {
    this.compressor.process(block, 0);
    for (let i = 0; i < this.compressor.blockLen; i += 4) block.setUint32(i, 0);
  }

  /** Takes the words out, and leaves nothing of this hash in the compressor. */
  private unload(): number[] {
    const words = this.compressor.get();
    this.compressor.roundClean();
    this.compressor.destroy();
    release(scratch);
    return words;
  }
}
