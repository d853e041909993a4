// STROBE 1.0.2, as steps on a draft. An engine's offset is the specification's `pos`, and its rate is R + 2.
import { ByteArray, type Message } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { forEachPiece } from '../bytes/text-pieces';
import { copyOf, writeAt } from '../bytes/utf8';
import { zero } from '../bytes/zero';
import { duplexBlocks, paddedWords } from '../kernel/dispatch';
import { DECRYPT, ENCRYPT, MIX, type Rule } from '../kernel/seam';
import { replaceWords, shapeOf } from '../kernel/state';
import type { Sealed } from './engines/engine';
import { PlainEngine } from './engines/plain';
import { observer } from './observer';

/** The flag of data that comes in. */
export const I = 0x01;
/** The flag of data that is the application's. */
export const A = 0x02;
/** The flag of an operation that uses the state as a cipher. */
export const C = 0x04;
/** The flag of data that travels. */
export const T = 0x08;
/** The flag of framing, as opposed to content. */
export const M = 0x10;

/** An operation that has not run yet. */
export interface Operation {
  readonly flags: number;
  /** With {@link C}, this is an array of the call's own, and the output replaces it. */
  readonly data: Message;
  /** Whether it goes on with the latest operation, whose flags are the same. */
  readonly more: boolean;
}

/** A STROBE state that one call changes in place. */
interface StrobeDraft {
  /** What the testing kit calls it. */
  readonly name: string;
  readonly engine: PlainEngine;
  /** One past where the latest operation began in this block, or 0. */
  begin: number;
  /** The flag I of the first data that travelled, or −1 until then. */
  role: number;
  /** The flags of the latest operation. */
  last: number;
}

/** The record that a value's key stream was used. It changes no result. */
export interface Use {
  /** A copy of the state that `sendEnc` reached. */
  reached?: PlainEngine;
  /** The record of the value that `sendEnc` returned. */
  next?: Use;
}

/** The inside of a usable value. */
export interface StrobeParts extends Readonly<Omit<StrobeDraft, 'engine'>> {
  readonly engine: Sealed<PlainEngine>;
  use?: Use;
}

// Longer text is not copied whole.
const SHORT_TEXT = 64;

/** F(01 ‖ R + 2 ‖ 01 00 01 60 ‖ "STROBEv1.0.2" ‖ 0…), and then `operations`. */
export function started(name: string, strength: number, operations: readonly Operation[]): StrobeParts {
  const rate = 200 - strength / 4;
  const block = new ByteArray(rate);
  block.set([0x01, rate, 0x01, 0x00, 0x01, 0x60]);
  writeAt(block, 6, 'STROBEv1.0.2');
  const engine = new PlainEngine(shapeOf(rate, 24, 0x04));
  engine.absorb(block);
  return run({ name, engine, begin: 0, role: -1, last: 0 }, operations);
}

/** What `operations` make of a copy of `parts`. */
export function operated(parts: StrobeParts, operations: readonly Operation[]): StrobeParts {
  const { name, begin, role, last } = parts;
  const engine = parts.engine.clone();
  observer?.copied(parts.engine, engine);
  return run({ name, engine, begin, role, last }, operations);
}

function run(draft: StrobeDraft, operations: readonly Operation[]): StrobeDraft {
  for (const operation of operations) {
    if (observer) operateObserved(draft, operation);
    else operate(draft, operation);
  }
  return draft;
}

function operate(draft: StrobeDraft, { flags, data, more }: Operation): void {
  if (!more) beginOperation(draft, flags);
  if (flags & C) pass(draft, (flags & (I | T)) === T ? ENCRYPT : DECRYPT, data as Uint8Array);
  else if (typeof data === 'string') mixText(draft, data);
  else pass(draft, MIX, data);
}

/** PRF and send_MAC end a hash. Its message is the application's data, and never a key. */
function operateObserved(draft: StrobeDraft, operation: Operation): void {
  const { engine, name } = draft;
  const flags = operation.flags & ~M;
  const gives = flags === (I | A | C) || flags === (C | T);
  if (flags & A && (flags & T || !(flags & C))) observer?.took(engine, operation.data);
  if (gives && !operation.more) observer?.ended(engine);
  operate(draft, operation);
  if (gives) observer?.gave(engine, name, operation.data as Uint8Array);
}

function beginOperation(draft: StrobeDraft, flags: number): void {
  draft.last = flags;
  if (flags & T) {
    if (draft.role < 0) draft.role = flags & I;
    // So the sender and the receiver hash the same flags.
    flags ^= draft.role;
  }
  const old = draft.begin;
  draft.begin = draft.engine.offset + 1;
  passByte(draft, MIX, old);
  passByte(draft, MIX, flags);
  if (flags & C && draft.engine.offset !== 0) flush(draft);
}

/** Takes each byte through the rule. Whole blocks go to the kernel, which does the same. */
function pass(draft: StrobeDraft, rule: Rule, data: Uint8Array): void {
  const { engine } = draft;
  const { length } = data;
  const R = engine.shape.rate - 2;
  for (let at = 0; at < length;) {
    if (engine.offset === 0 && length - at >= R) {
      const size = length - at - ((length - at) % R);
      duplexBlocks(engine, rule, sliceOf(data, at, size));
      at += size;
    } else {
      const output = passByte(draft, rule, data[at]);
      if (rule !== MIX) data[at] = output;
      at++;
    }
  }
}

/** Returns the state's byte XOR `x`. That takes its place, unless the rule is to decrypt, and then `x` does. */
function passByte(draft: StrobeDraft, rule: Rule, x: number): number {
  const { engine } = draft;
  const word = engine.offset >> 2;
  const shift = 8 * (engine.offset & 3);
  const output = ((engine.words[word] >> shift) & 0xff) ^ x;
  engine.words[word] ^= (rule === DECRYPT ? output : x) << shift;
  if (++engine.offset === engine.shape.rate - 2) flush(draft);
  return output;
}

/** Adds `begin`, and then pads as cSHAKE does, with 04 after it and 80 at the end of the block. */
function flush(draft: StrobeDraft): void {
  const { engine } = draft;
  engine.words[engine.offset >> 2] ^= draft.begin << (8 * (engine.offset & 3));
  engine.offset++;
  replaceWords(engine, paddedWords(engine, engine.shape.suffix));
  engine.offset = draft.begin = 0;
}

function mixText(draft: StrobeDraft, text: string): void {
  if (text.length > SHORT_TEXT) return forEachPiece(text, false, (piece) => pass(draft, MIX, piece));
  const bytes = copyOf(text);
  pass(draft, MIX, bytes);
  zero(bytes);
}
