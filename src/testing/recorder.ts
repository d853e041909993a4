// Turns the steps that the core reports to its observer into a list of whole hashes.
import { extractBytes } from '../core/backend/word-state';
import { ByteArray, type Bytes, EMPTY } from '../core/bytes/arrays';
import type { CheckedInput } from '../core/bytes/input';
import { join, type Pieces } from '../core/bytes/pieces';
import { copyOf } from '../core/bytes/utf8';
import { type Immutable, inputKeccakOf, type Mode } from '../core/sponge/modes/mode';
import type { Framing, Observer } from '../core/sponge/observer';

/** Where a hash stood when it was first seen. What it took before is XORed into the `block`, up to `offset`. */
export interface Lead {
  readonly offset: number;
  readonly block: Uint8Array;
}

/** What surrounds a message. */
interface Context {
  readonly lead: Lead;
  /** The encoded keys and customization strings that go before the message, and those that go after it. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly leafSize: number | undefined;
}

/** One hash that gave output. */
export interface Seen extends Context {
  readonly name: string;
  readonly input: Bytes;
  readonly output: Bytes;
}

/** A list that values share, latest first. Each link is whole bytes, or the low bits of one. */
interface Taken {
  readonly bytes: Uint8Array;
  readonly bitCount: number;
  readonly next: Taken | undefined;
}

/** A hash whose input is complete. Forks of its sponge give parts of one output. */
interface Ended {
  readonly input: Bytes;
  readonly output: Uint8Array[];
  size: number;
}

/** What is known of one value. */
interface Trace {
  readonly context: Context;
  readonly taken?: Taken | undefined;
  readonly trailer?: Taken | undefined;
  readonly ended?: Ended;
  /** How much of that hash's output lies behind it. */
  readonly given: number;
}

/** The start of a hash that has taken nothing. */
export const NO_LEAD: Lead = { offset: 0, block: EMPTY };

const joined = (pieces: Pieces): Bytes => join('absorbedBy', pieces);

/** Keeps copies of all that it hears of. */
export class Recorder implements Observer {
  readonly #traces = new WeakMap<object, Trace>();
  readonly #hashes = new Map<Ended, readonly [name: string, Context]>();

  /** The hashes so far, in the order of their first output. */
  get seen(): Seen[] {
    return Array.from(this.#hashes, ([{ input, output }, [name, { lead, before, after, leafSize }]]) => {
      return { name, input, output: joined(output), lead, before, after, leafSize };
    });
  }

  hashed(name: string, framing: Framing, message: Pieces, output: Bytes): void {
    const hash = { input: joined(message), output: [copyOf(output)], size: output.length };
    this.#hashes.set(hash, [name, contextOf(framing, NO_LEAD)]);
  }

  started(mode: Immutable<Mode>, framing: Framing): void {
    this.#traces.set(mode, { context: contextOf(framing, leadOf(mode)), given: 0 });
  }

  copied(original: Immutable<Mode>, copy: Immutable<Mode>): void {
    this.#traces.set(copy, this.#traceOf(original));
  }

  absorbed(mode: Immutable<Mode>, message: CheckedInput, bitCount?: number): void {
    const trace = this.#traceOf(mode);
    this.#traces.set(mode, { ...trace, taken: linked(trace.taken, message, bitCount) });
  }

  gotTrailer(mode: Immutable<Mode>, message: CheckedInput): void {
    const trace = this.#traceOf(mode);
    this.#traces.set(mode, { ...trace, trailer: linked(trace.trailer, message) });
  }

  padded(mode: Immutable<Mode>): void {
    const { context, taken, trailer } = this.#traceOf(mode);
    const input = packed([...linksOf(taken).reverse(), ...linksOf(trailer)]);
    this.#traces.set(mode, { context, ended: { input, output: [], size: 0 }, given: 0 });
  }

  squeezed(mode: Immutable<Mode>, name: string, output: Uint8Array): void {
    const trace = this.#traceOf(mode);
    const { context, given, ended = { input: new ByteArray(0), output: [], size: 0 } } = trace;
    const fresh = copyOf(output).subarray(ended.size - given);
    ended.output.push(fresh);
    ended.size += fresh.length;
    this.#hashes.set(ended, [name, context]);
    this.#traces.set(mode, { ...trace, ended, given: given + output.length });
  }

  #traceOf(mode: Immutable<Mode>): Trace {
    const known = this.#traces.get(mode);
    if (known) return known;
    return { context: contextOf({ start: mode, prefix: [], trailer: [] }, leadOf(mode)), given: 0 };
  }
}

function contextOf({ start, prefix, trailer }: Framing, lead: Lead): Context {
  const leafSize = start.kind === 'tree' ? start.scheme.leafSize : undefined;
  return { lead, before: joined(prefix), after: joined(trailer), leafSize };
}

function leadOf(mode: Immutable<Mode>): Lead {
  if (mode.kind === 'custom') return NO_LEAD;
  const keccak = inputKeccakOf(mode);
  const block = new ByteArray(keccak.rate);
  extractBytes(keccak, 0, block);
  return { offset: keccak.offset, block };
}

function linked(next: Taken | undefined, message: CheckedInput, bitCount?: number): Taken {
  const bytes = copyOf(message);
  return { bytes, bitCount: bitCount ?? 8 * bytes.length, next };
}

function linksOf(latest: Taken | undefined): Taken[] {
  const links: Taken[] = [];
  for (let link = latest; link; link = link.next) links.push(link);
  return links;
}

/** The bits of all the links, low bit first. Zeros fill the last byte. */
function packed(links: readonly Taken[]): Bytes {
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
