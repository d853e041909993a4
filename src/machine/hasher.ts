// A hash that changes in place, for the stand-ins, whose originals do.
import type { Bytes, Message } from '../bytes/input';
import type { Pieces } from '../bytes/pieces';
import { recover } from '../errors/recovery';
import { absorb, absorbBits } from './absorbing';
import { digestOf } from './digest';
import type { PlainEngine } from './engines/plain';
import { fingerprintOf } from './fingerprint';
import { type Draft, draftOf, type Parts, type Step, stepped } from './parts';
import { trailerOf } from './trailer';

/**
 * Owns one draft of an absorbing sponge. An update that is cut off has taken all of its input or none: one that stays
 * inside a block can be undone, and any other works on a copy, which takes the draft's place in one assignment.
 */
export class Hasher {
  #draft: Draft;
  /** What an update inside a block overwrites: the position, the offset, and then words from that offset on. */
  readonly #before: number[] = [];
  /** How many of those words are still to be put back. It is −1 unless an update is running, or was cut off. */
  #wordsToUndo = -1;

  /** Starts from a copy of `parts`. */
  constructor(parts: Parts) {
    this.#draft = draftOf(parts);
  }

  /** As with a sponge, this lets deep equality see the state. */
  get [Symbol.toStringTag](): string {
    return `Hasher#${fingerprintOf(this.#whole())}`;
  }

  /** Takes a checked message. */
  absorb(caller: string, message: Message): void {
    const draft = this.#whole();
    const state = inputStateOf(draft);
    if (state === undefined || typeof message === 'string') return this.#step(caller, absorb, message);
    const { offset, words } = state;
    const end = offset + message.length;
    if (end >= state.shape.rate || end > 4 * words.length) return this.#step(caller, absorb, message);
    const before = this.#before;
    const count = ((end + 3) >> 2) - (offset >> 2);
    before[0] = draft.position;
    before[1] = offset;
    for (let i = 0; i < count; i++) before[2 + i] = words[(offset >> 2) + i];
    this.#wordsToUndo = count;
    absorb(caller, draft, message);
    this.#wordsToUndo = -1;
  }

  /** Takes the first `bitLength` bits of `bytes`. */
  absorbBits(caller: string, bytes: Uint8Array, bitLength: number): void {
    this.#step(caller, absorbBits, [bytes, bitLength]);
  }

  /** The first `length` bytes of output, in `output` or else in a new array. More input may follow. */
  digest(caller: string, length: number, output?: Uint8Array): Bytes {
    return digestOf(caller, this.#whole(), length, output);
  }

  /** The same, as if the sponge had this trailer in place of its own. */
  digestWithTrailer(caller: string, length: number, trailer: Pieces): Bytes {
    return digestOf(caller, { ...this.#whole(), trailer: trailerOf(trailer) }, length);
  }

  /** An equal hash that goes its own way. */
  copy(): Hasher {
    return new Hasher(this.#whole());
  }

  /** Zeroes the state. Its owner must have let go of it first. */
  wipe(): void {
    this.#draft.engine.wipe();
    for (let i = 0; i < this.#before.length; i++) this.#before[i] = 0;
  }

  #step<Argument>(caller: string, step: Step<Argument>, argument: Argument): void {
    const old = this.#whole();
    this.#draft = stepped(caller, old, step, argument);
    old.engine.wipe();
  }

  /** The draft, less any update that was cut off. Each call of a stand-in comes here first. */
  #whole(): Draft {
    recover();
    const draft = this.#draft;
    if (this.#wordsToUndo >= 0) {
      const [position, offset, ...words] = this.#before;
      const state = inputStateOf(draft) as PlainEngine;
      for (let i = 0; i < this.#wordsToUndo; i++) state.words[(offset >> 2) + i] = words[i];
      state.offset = offset;
      draft.position = position;
      this.#wordsToUndo = -1;
    }
    return draft;
  }
}

/** The one state that whole bytes of input go straight into, if there is one. */
function inputStateOf({ engine, bitCount }: Draft): PlainEngine | undefined {
  if (bitCount !== 0) return undefined;
  return engine.kind === 'plain' ? engine : engine.kind === 'hmac' ? engine.inner : undefined;
}
