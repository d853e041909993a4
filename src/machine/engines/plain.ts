// The sponge of FIPS 202, section 4. Work that stays inside a block needs no permutation, and skips the kernel.
import { ByteArray } from '../../bytes/input';
import { EMPTY } from '../../bytes/slices';
import { advance } from '../../kernel/dispatch';
import { taskOf } from '../../kernel/seam';
import { clearWords, NO_PADDING, type Shape, type State, STATE_SIZE } from '../../kernel/state';
import type { Runner, Steps } from './engine';
import { addBytes, copyBytes, FIRST_WORDS } from './state-bytes';

/** One Keccak state. */
export class PlainEngine implements Steps, State {
  declare readonly shape: Shape;
  declare words: number[];
  declare offset: number;

  /** It takes over `words`. */
  constructor(shape: Shape, words = FIRST_WORDS.slice(), offset = 0) {
    this.shape = shape;
    this.words = words;
    this.offset = offset;
  }

  get kind(): 'plain' {
    return 'plain';
  }

  clone(): PlainEngine {
    return new PlainEngine(this.shape, this.words.slice(), this.offset);
  }

  absorb(bytes: Uint8Array, run: Runner = advance): void {
    if (this.offset + bytes.length >= this.shape.rate) return run(taskOf(this, bytes, NO_PADDING, EMPTY));
    addBytes(this, this.offset, bytes);
    this.offset += bytes.length;
  }

  pad(bits: number, bitCount: number, run: Runner = advance, suffix = this.shape.suffix): void {
    let ending = bits | (suffix << bitCount);
    // The first padding bit must stay clear of the last, so an ending that reaches bit 7 spills a whole byte.
    if (suffix << bitCount >= 0x80) {
      const spilled = ByteArray.of(ending);
      this.absorb(spilled);
      spilled[0] = 0;
      ending >>= 8;
    }
    run(taskOf(this, EMPTY, ending, EMPTY));
  }

  squeeze(output: Uint8Array, run: Runner = advance): void {
    if (this.offset + output.length > this.shape.rate) return run(taskOf(this, EMPTY, NO_PADDING, output));
    copyBytes(this, this.offset, output);
    this.offset += output.length;
  }

  show(take: (bytes: Uint8Array) => void): void {
    const bytes = new ByteArray(STATE_SIZE);
    copyBytes(this, 0, bytes);
    take(bytes);
    bytes.fill(0);
  }

  wipe(): void {
    clearWords(this.words);
    this.offset = 0;
  }
}
