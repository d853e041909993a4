// The sponge construction on Keccak-p: FIPS 202, section 4. Input and output that stay inside a block need no permutation,
// so they are handled here. All else goes to the backend.
import { clearWords } from '../../backend/generated/js-words';
import { type Kernel, NO_PADDING } from '../../backend/kernel';
import { paddedWords, tryDigestInOneJob } from '../../backend/one-job';
import { createTask, runTask, type Task } from '../../backend/tasks';
import {
  extractBytes,
  type ReadonlyWordState,
  replaceWords,
  type WordState,
  xorBytes,
} from '../../backend/word-state';
import { ByteArray, type Bytes, EMPTY } from '../../bytes/arrays';
import type { Pieces } from '../../bytes/pieces';
import { zeroingAfter } from '../../bytes/secrets';
import type { ModeMethods } from './mode';

/** One Keccak state, with its rate and padding. `WordState` describes the fields. */
export class KeccakMode implements ModeMethods, WordState {
  // With `declare`, a field is not first set to `undefined`, which would slow every copy.
  declare readonly rate: number;
  declare readonly rounds: number;
  declare readonly suffix: number;
  declare readonly narrowKernel: Kernel | undefined;
  declare words: number[];
  declare offset: number;

  constructor(
    rate: number,
    rounds: number,
    suffix: number,
    narrowKernel: Kernel | undefined,
    words: number[],
    offset: number,
  ) {
    this.rate = rate;
    this.rounds = rounds;
    this.suffix = suffix;
    this.narrowKernel = narrowKernel;
    this.words = words;
    this.offset = offset;
  }

  /** A sponge at the zero state. */
  static atZero(rate: number, rounds: number, suffix: number, narrowKernel?: Kernel): KeccakMode {
    return new KeccakMode(rate, rounds, suffix, narrowKernel, [], 0);
  }

  get kind(): 'keccak' {
    return 'keccak';
  }

  copy(): KeccakMode {
    // An empty list of words is replaced before anything is written, so copies may share it.
    const words = this.words.length === 0 ? this.words : this.words.slice();
    return new KeccakMode(this.rate, this.rounds, this.suffix, this.narrowKernel, words, this.offset);
  }

  absorb(bytes: Uint8Array, queue?: Task[]): void {
    if (this.offset + bytes.length >= this.rate)
      return submit(createTask(this, bytes, NO_PADDING, EMPTY), queue);
    xorBytes(this, this.offset, bytes);
    this.offset += bytes.length;
  }

  pad(bits: number, bitCount: number, queue?: Task[], suffix = this.suffix): void {
    // The message's last bits, the domain bits and the first padding bit make one number, low bit first.
    let ending = bits | (suffix << bitCount);
    // If that reaches bit 7, it could collide with the last padding bit. So its first byte is absorbed like any other.
    if (suffix << bitCount >= 0x80) {
      zeroingAfter(ByteArray.of(ending), (byte) => this.absorb(byte));
      ending >>= 8;
    }
    if (queue) return submit(createTask(this, EMPTY, ending, EMPTY), queue);
    replaceWords(this, paddedWords(this, ending));
    this.offset = 0;
  }

  squeeze(output: Uint8Array, queue?: Task[]): void {
    if (this.offset + output.length > this.rate)
      return submit(createTask(this, EMPTY, NO_PADDING, output), queue);
    extractBytes(this, this.offset, output);
    this.offset += output.length;
  }

  /** The digest after `pieces`, or `undefined` if that takes more than one call of the kernel. This state is unchanged. */
  tryDigestInOneJob(pieces: Pieces, length: number): Bytes | undefined {
    return tryDigestInOneJob(this, pieces, length);
  }

  wipe(): void {
    clearWords(this.words);
    this.offset = 0;
  }
}

/** What `copy()` and then `pad(0, 0)` would give. The kernel returns new words anyway, so this skips the copy. */
export function paddedCopyOf(keccak: ReadonlyWordState): KeccakMode {
  const { rate, rounds, suffix, narrowKernel } = keccak;
  return new KeccakMode(rate, rounds, suffix, narrowKernel, paddedWords(keccak, suffix), 0);
}

function submit(task: Task, queue: Task[] | undefined): void {
  if (queue) queue.push(task);
  else runTask(task);
}
