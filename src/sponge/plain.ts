// The sponge of FIPS 202, section 4. Work that stays inside a block needs no permutation, and skips the kernel.
import { ByteArray } from '../bytes/input';
import { EMPTY } from '../bytes/slices';
import { clearWords } from '../kernel/generated/js-words';
import { type Kernel, NO_PADDING } from '../kernel/kernel';
import { putWord } from '../kernel/memory';
import { runTask, type Shape, type State, taskOf } from '../kernel/task';
import type { Engine, Runner } from './engine';

/** A permutation, a block size and a padding. */
export interface PlainShape extends Shape {
  readonly suffix: number;
}

/** Every shape comes from here, so that all have one layout and the hot paths stay monomorphic. */
export function shapeOf(rate: number, rounds: number, suffix: number, kernel?: Kernel): PlainShape {
  return { rate, rounds, suffix, kernel };
}

// Made from an iterable, since an array made at its full length is marked as having holes, and is slower to read.
const ZERO_WORDS: readonly number[] = /* @__PURE__ */ Array.from(/* @__PURE__ */ new Int32Array(50));

/** One Keccak state. */
export class PlainEngine implements Engine, State {
  declare readonly shape: PlainShape;
  declare readonly words: number[];
  declare offset: number;

  constructor(shape: PlainShape, words = ZERO_WORDS, offset = 0) {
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
    addBytes(this.words, this.offset, bytes);
    this.offset += bytes.length;
  }

  pad(bits: number, bitCount: number, run: Runner = runTask, suffix = this.shape.suffix): void {
    const ending = bits | (suffix << bitCount);
    // The first padding bit must stay clear of the last, so an ending that reaches bit 7 spills a whole byte.
    const spills = suffix << bitCount >= 0x80;
    run(taskOf(this, spills ? ByteArray.of(ending) : EMPTY, spills ? ending >> 8 : ending, EMPTY));
  }

  squeeze(output: Uint8Array, run: Runner = runTask): void {
    if (this.offset + output.length > this.shape.rate) return run(taskOf(this, EMPTY, NO_PADDING, output));
    copyBytes(this.words, this.offset, output);
    this.offset += output.length;
  }

  wipe(): void {
    clearWords(this.words);
    this.offset = 0;
  }
}

/** XORs `bytes` into a state's words, from byte `offset`. */
export function addBytes(words: number[], offset: number, bytes: Uint8Array): void {
  const { length } = bytes;
  let i = 0;
  if ((offset & 3) === 0) {
    for (; i + 4 <= length; i += 4) {
      words[(offset + i) >> 2] ^=
        bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24);
    }
  }
  for (; i < length; i++) words[(offset + i) >> 2] ^= bytes[i] << (8 * ((offset + i) & 3));
}

/** Fills `output` from a state's words, from byte `offset`. */
export function copyBytes(words: readonly number[], offset: number, output: Uint8Array): void {
  const { length } = output;
  let i = 0;
  if ((offset & 3) === 0) for (; i + 4 <= length; i += 4) putWord(output, i, words[(offset + i) >> 2]);
  for (; i < length; i++) output[i] = words[(offset + i) >> 2] >> (8 * ((offset + i) & 3));
}
