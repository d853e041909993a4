// The sponge of FIPS 202, section 4. Work that stays inside a block needs no permutation, and skips the kernel.
import { ByteArray } from '../bytes/input';
import { EMPTY } from '../bytes/slices';
import { clearWords } from '../kernel/generated/js-words';
import { type Kernel, NO_PADDING, STATE_SIZE } from '../kernel/kernel';
import type { Shape, State } from '../kernel/state';
import { runPadding, runTask, taskOf } from '../kernel/task';
import type { Engine, Runner } from './engine';
import { addBytes, copyBytes, FIRST_WORDS } from './state-bytes';

/** A permutation, a block size and a padding. */
export interface PlainShape extends Shape {
  readonly suffix: number;
}

/** Every shape comes from here, so that all have one layout and the hot paths stay monomorphic. */
export function shapeOf(rate: number, rounds: number, suffix: number, kernel?: Kernel): PlainShape {
  return { rate, rounds, suffix, kernel };
}

/** One Keccak state. */
export class PlainEngine implements Engine, State {
  declare readonly shape: PlainShape;
  declare words: number[];
  declare offset: number;

  constructor(shape: PlainShape, words = FIRST_WORDS, offset = 0) {
    this.shape = shape;
    this.words = words.slice();
    this.offset = offset;
  }

  get kind(): 'plain' {
    return 'plain';
  }

  clone(): PlainEngine {
    return new PlainEngine(this.shape, this.words, this.offset);
  }

  absorb(bytes: Uint8Array, run: Runner = runTask): void {
    if (this.offset + bytes.length >= this.shape.rate) return run(taskOf(this, bytes, NO_PADDING, EMPTY));
    addBytes(this, this.offset, bytes);
    this.offset += bytes.length;
  }

  pad(bits: number, bitCount: number, run: Runner = runTask, suffix = this.shape.suffix): void {
    const ending = bits | (suffix << bitCount);
    // The first padding bit must stay clear of the last, so an ending that reaches bit 7 spills a whole byte.
    if (suffix << bitCount >= 0x80) {
      const spilled = ByteArray.of(ending);
      this.absorb(spilled);
      spilled[0] = 0;
      run(taskOf(this, EMPTY, ending >> 8, EMPTY));
    } else if (run === runTask) runPadding(this, ending);
    else run(taskOf(this, EMPTY, ending, EMPTY));
  }

  squeeze(output: Uint8Array, run: Runner = runTask): void {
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
