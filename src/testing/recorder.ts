// Turns the steps that the machine's observer hears of into a list of whole hashes.
import { join } from '../bytes/concat';
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import type { Pieces } from '../bytes/pieces';
import { EMPTY } from '../bytes/slices';
import { copyOf } from '../bytes/utf8';
import type { Engine, Sealed } from '../machine/engines/engine';
import type { Observer, Setup } from '../machine/observer';
import { blockOf } from '../machine/states';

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

  hashed(name: string, setup: Setup, message: Pieces, output: Bytes): void {
    const hash = { input: joined(message), output: [copyOf(output)], size: output.length };
    this.#hashes.set(hash, [name, contextOf(setup, NO_LEAD)]);
  }

  began(engine: Sealed<Engine>, setup: Setup): void {
    this.#traces.set(engine, { context: contextOf(setup, blockOf(engine) ?? NO_LEAD), given: 0 });
  }

  copied(original: Sealed<Engine>, copy: Sealed<Engine>): void {
    this.#traces.set(copy, this.#traceOf(original));
  }

  took(engine: Sealed<Engine>, message: Message, bitCount?: number): void {
    const trace = this.#traceOf(engine);
    this.#traces.set(engine, { ...trace, taken: linked(trace.taken, message, bitCount) });
  }

  trailed(engine: Sealed<Engine>, message: Message): void {
    const trace = this.#traceOf(engine);
    this.#traces.set(engine, { ...trace, trailer: linked(trace.trailer, message) });
  }

  ended(engine: Sealed<Engine>): void {
    const { context, taken, trailer } = this.#traceOf(engine);
    const input = packed([...linksOf(taken).reverse(), ...linksOf(trailer)]);
    this.#traces.set(engine, { context, ended: { input, output: [], size: 0 }, given: 0 });
  }

  gave(engine: Sealed<Engine>, name: string, output: Uint8Array): void {
    const trace = this.#traceOf(engine);
    const { context, given, ended = { input: new ByteArray(0), output: [], size: 0 } } = trace;
    const fresh = copyOf(output).subarray(ended.size - given);
    ended.output.push(fresh);
    ended.size += fresh.length;
    this.#hashes.set(ended, [name, context]);
    this.#traces.set(engine, { ...trace, ended, given: given + output.length });
  }

  #traceOf(engine: Sealed<Engine>): Trace {
    const known = this.#traces.get(engine);
    if (known) return known;
    const leafSize = engine.kind === 'tree' ? engine.scheme.leafSize : undefined;
    return { context: { lead: blockOf(engine) ?? NO_LEAD, before: EMPTY, after: EMPTY, leafSize }, given: 0 };
  }
}

function contextOf({ start, input, trailer }: Setup, lead: Lead): Context {
  return { lead, before: joined(input), after: joined(trailer), leafSize: start.shape.leafSize };
}

function linked(next: Taken | undefined, message: Message, bitCount?: number): Taken {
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
