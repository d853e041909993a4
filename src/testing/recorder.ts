// Turns the steps that the core reports to its observer into a list of whole hashes.
import { extractBytes } from '../core/backend/word-state';
import { ByteArray, type Bytes, EMPTY } from '../core/bytes/arrays';
import type { CheckedInput } from '../core/bytes/input';
import { join, type Pieces } from '../core/bytes/pieces';
import { copyOf } from '../core/bytes/utf8';
import { type Immutable, inputKeccakOf, type Mode } from '../core/sponge/modes/mode';
import type { Framing, Observer } from '../core/sponge/observer';

/** The block that a hash was in when it was first seen. Its earlier input is XORed into `block`, up to `offset`. */
export interface StartBlock {
  readonly offset: number;
  readonly block: Uint8Array;
}

/** All that is recorded of a hash but its message and its output. */
interface Context {
  readonly start: StartBlock;
  /** The encoded keys and customization strings that go before the message, and those that go after it. */
  readonly prefix: Uint8Array;
  readonly trailer: Uint8Array;
  readonly leafSize: number | undefined;
}

/** One hash that gave output. */
export interface RecordedHash extends Context {
  readonly name: string;
  readonly input: Bytes;
  readonly output: Bytes;
}

/** Absorbed input, as a prepend list that forks of a sponge share. The latest piece comes first. */
interface InputList {
  readonly bytes: Uint8Array;
  /** All the bits of `bytes`, or the low bits of a single byte. */
  readonly bitCount: number;
  readonly next: InputList | undefined;
}

/** A hash whose input is complete. All forks of its sponge squeeze parts of the same output. */
interface PaddedHash {
  readonly input: Bytes;
  readonly output: Uint8Array[];
  outputLength: number;
}

/** What is known of one sponge. */
interface History {
  readonly context: Context;
  readonly message?: InputList | undefined;
  readonly trailer?: InputList | undefined;
  readonly hash?: PaddedHash;
  /** How many bytes of that hash's output this sponge has squeezed. */
  readonly position: number;
}

/** The start of a hash that has taken nothing. */
export const FRESH_START: StartBlock = { offset: 0, block: EMPTY };

const joined = (pieces: Pieces): Bytes => join('absorbedBy', pieces);

/** An observer that keeps a copy of all input and output. */
export class Recorder implements Observer {
  readonly #histories = new WeakMap<object, History>();
  readonly #hashes = new Map<PaddedHash, readonly [name: string, Context]>();

  /** The hashes so far, in the order of their first output. */
  get hashes(): RecordedHash[] {
    return Array.from(this.#hashes, ([{ input, output }, [name, { start, prefix, trailer, leafSize }]]) => {
      return { name, input, output: joined(output), start, prefix, trailer, leafSize };
    });
  }

  hashed(name: string, framing: Framing, message: Pieces, output: Bytes): void {
    const hash = { input: joined(message), output: [copyOf(output)], outputLength: output.length };
    this.#hashes.set(hash, [name, contextOf(framing, FRESH_START)]);
  }

  started(mode: Immutable<Mode>, framing: Framing): void {
    this.#histories.set(mode, { context: contextOf(framing, startBlockOf(mode)), position: 0 });
  }

  copied(original: Immutable<Mode>, copy: Immutable<Mode>): void {
    this.#histories.set(copy, this.#historyOf(original));
  }

  absorbed(mode: Immutable<Mode>, message: CheckedInput, bitCount?: number): void {
    const history = this.#historyOf(mode);
    this.#histories.set(mode, { ...history, message: prepend(history.message, message, bitCount) });
  }

  gotTrailer(mode: Immutable<Mode>, message: CheckedInput): void {
    const history = this.#historyOf(mode);
    this.#histories.set(mode, { ...history, trailer: prepend(history.trailer, message) });
  }

  padded(mode: Immutable<Mode>): void {
    const { context, message, trailer } = this.#historyOf(mode);
    const input = packBits([...toArray(message).reverse(), ...toArray(trailer)]);
    this.#histories.set(mode, { context, hash: { input, output: [], outputLength: 0 }, position: 0 });
  }

  squeezed(mode: Immutable<Mode>, name: string, output: Uint8Array): void {
    const history = this.#historyOf(mode);
    const { context, position, hash = { input: new ByteArray(0), output: [], outputLength: 0 } } = history;
    // Another fork may have squeezed some of these bytes already.
    const fresh = copyOf(output).subarray(hash.outputLength - position);
    hash.output.push(fresh);
    hash.outputLength += fresh.length;
    this.#hashes.set(hash, [name, context]);
    this.#histories.set(mode, { ...history, hash, position: position + output.length });
  }

  /** Of a sponge that was made before the recording began, only the current block is known. */
  #historyOf(mode: Immutable<Mode>): History {
    const known = this.#histories.get(mode);
    if (known) return known;
    return { context: contextOf({ start: mode, prefix: [], trailer: [] }, startBlockOf(mode)), position: 0 };
  }
}

function contextOf(framing: Framing, start: StartBlock): Context {
  const leafSize = framing.start.kind === 'tree' ? framing.start.scheme.leafSize : undefined;
  return { start, prefix: joined(framing.prefix), trailer: joined(framing.trailer), leafSize };
}

function startBlockOf(mode: Immutable<Mode>): StartBlock {
  if (mode.kind === 'custom') return FRESH_START;
  const keccak = inputKeccakOf(mode);
  const block = new ByteArray(keccak.rate);
  extractBytes(keccak, 0, block);
  return { offset: keccak.offset, block };
}

function prepend(next: InputList | undefined, message: CheckedInput, bitCount?: number): InputList {
  const bytes = copyOf(message);
  return { bytes, bitCount: bitCount ?? 8 * bytes.length, next };
}

function toArray(latest: InputList | undefined): InputList[] {
  const links: InputList[] = [];
  for (let link = latest; link; link = link.next) links.push(link);
  return links;
}

/** Joins the bits of all the links, low bit first. Zeros fill the last byte. */
function packBits(links: readonly InputList[]): Bytes {
  if (links.every(({ bitCount }) => bitCount % 8 === 0)) return joined(links.map(({ bytes }) => bytes));
  const all = new ByteArray(Math.ceil(links.reduce((sum, { bitCount }) => sum + bitCount, 0) / 8));
  let at = 0;
  for (const { bytes, bitCount } of links) {
    for (let i = 0; i < bitCount; i++, at++) {
      all[Math.floor(at / 8)] |= ((bytes[Math.floor(i / 8)] >> (i % 8)) & 1) << (at % 8);
    }
  }
  return all;
}
