// The mutable state inside every sponge, and the steps that change it. A public function copies it, changes the copy, and wraps that as a new value. So
// immutability costs one copy for each call, however many blocks the call takes. Arguments here are already checked.
import type { Task } from '../backend/tasks';
import { ByteArray, subarrayOf } from '../bytes/arrays';
import { spongeError } from '../bytes/errors';
import type { CheckedInput } from '../bytes/input';
import { MAX_TOTAL } from '../bytes/numbers';
import { zeroingAfter } from '../bytes/secrets';
import { inputChanged } from '../bytes/sizes';
import { byteLengthOf, forEachChunk } from '../bytes/utf8';
import { leftEncode } from '../keccak/encoders';
import type { KeccakMode } from './modes/keccak';
import type { Immutable, Mode } from './modes/mode';
import { observer } from './observer';
import type { Params } from './params';
import { absorbInsideBlock } from './short-text';
import { type Trailer, trailerPieces } from './trailer';
import type { Phase } from './types';

/** The smallest unit of input that a sponge takes. TupleHash takes only `'items'`, since bare bytes could forge a border. */
export type InputUnit = 'bits' | 'bytes' | 'items';

// Input that starts inside a byte is shifted this many bytes at a time.
const SHIFT_CHUNK = 8192;

/** A sponge that changes in place. */
export class SpongeState {
  declare params: Params;
  declare readonly mode: Mode;
  declare inputUnit: InputUnit;
  declare phase: Phase;
  declare trailer: Trailer | undefined;
  /** The whole bytes absorbed so far or, once it is padded, squeezed. */
  declare position: number;
  /** The last `bitCount` bits of input, from 0 to 7, which wait here for the rest of their byte. */
  declare bits: number;
  declare bitCount: number;
  declare isWiped: boolean;

  constructor(params: Params, mode: Mode, inputUnit: InputUnit, phase: Phase, trailer?: Trailer) {
    this.params = params;
    this.mode = mode;
    this.inputUnit = inputUnit;
    this.phase = phase;
    this.trailer = trailer;
    this.position = this.bits = this.bitCount = 0;
    this.isWiped = false;
  }

  /** An equal state that shares nothing mutable with this one. */
  copy(): SpongeState {
    const copy = new SpongeState(this.params, this.mode.copy(), this.inputUnit, this.phase, this.trailer);
    copy.position = this.position;
    copy.bits = this.bits;
    copy.bitCount = this.bitCount;
    observer?.copied(this.mode, copy.mode);
    return copy;
  }

  /** Zeroes the state, and drops the trailer, which other sponges may share. */
  wipe(): void {
    // This comes first, so that a wipe which is cut off cannot leave a usable sponge with a wrong state.
    this.isWiped = true;
    this.trailer = undefined;
    this.bits = 0;
    this.mode.wipe();
  }
}

/** Returns a copy of `state` that `change` has changed. If `change` throws, the copy is wiped. */
export function changedCopy(state: Immutable<SpongeState>, change: (copy: SpongeState) => void): SpongeState {
  const copy = state.copy();
  try {
    change(copy);
  } catch (error) {
    copy.wipe();
    throw error;
  }
  return copy;
}

/** Absorbs a message. `ModeMethods` explains `queue`. */
export function absorbMessage(
  caller: string,
  state: SpongeState,
  message: CheckedInput,
  queue?: Task[],
): void {
  if (typeof message === 'string') return absorbText(caller, state, message);
  advancePosition(caller, state, message.length);
  observer?.absorbed(state.mode, message);
  absorbUncounted(state, message, queue);
}

/** Absorbs encode_string(message). */
export function absorbEncoded(caller: string, state: SpongeState, message: CheckedInput): void {
  if (typeof message === 'string' && tryAbsorbShortText(state, message, true)) return;
  const { length } = message;
  absorbMessage(caller, state, leftEncode(8 * byteLengthOf(message)));
  // A custom permutation may have resized the message since its length was encoded.
  if (message.length !== length) throw inputChanged(caller);
  absorbMessage(caller, state, message);
}

/** Absorbs the first `bitLength` bits of a message. */
export function absorbFirstBits(
  caller: string,
  state: SpongeState,
  message: CheckedInput,
  bitLength: number,
): void {
  let bitsLeft = bitLength;
  forEachChunk(message, (bytes) => {
    const count = Math.min(bitsLeft, 8 * bytes.length);
    const wholeBytes = Math.floor(count / 8);
    absorbMessage(caller, state, subarrayOf(bytes, 0, wholeBytes));
    if (count % 8 !== 0) absorbPartOfByte(caller, state, bytes[wholeBytes], count % 8);
    bitsLeft -= count;
  });
}

/** Absorbs the trailer, and pads. */
export function padMessage(state: SpongeState, queue?: Task[]): void {
  if (state.trailer) for (const bytes of trailerPieces(state.trailer)) absorbUncounted(state, bytes);
  state.mode.pad(state.bits, state.bitCount, queue);
  state.phase = 'squeezing';
  state.position = state.bits = state.bitCount = 0;
  state.trailer = undefined;
  observer?.padded(state.mode);
}

/** Fills `output`, which is no longer than the output that is left. */
export function squeezeOutput(state: SpongeState, output: Uint8Array, queue?: Task[]): void {
  state.mode.squeeze(output, queue);
  state.position += output.length;
  observer?.squeezed(state.mode, state.params.name, output);
}

/** Counts `length` more bytes of input. */
export function advancePosition(caller: string, state: SpongeState, length: number): void {
  if (length > MAX_TOTAL - state.position) {
    const got = `${length} after ${state.position}`;
    throw spongeError('RANGE', caller, `the input must total at most 2^53 - 1 bytes, got ${got}`);
  }
  state.position += length;
}

// From a position below this, no message that fits in memory reaches the limit of 2^53 − 1.
const FAR_FROM_THE_LIMIT = 4e15;

/**
 * Whether a fast path may hand this sponge straight to the backend, and skip the steps above: it is one Keccak state
 * that is absorbing whole bytes, its position needs no check, and no observer needs to hear of the steps.
 */
export function isPlainState(
  state: Immutable<SpongeState>,
): state is Immutable<SpongeState> & { mode: Immutable<KeccakMode> } {
  const { mode, phase, bitCount, position } = state;
  return (
    mode.kind === 'keccak' &&
    phase === 'absorbing' &&
    bitCount === 0 &&
    position < FAR_FROM_THE_LIMIT &&
    !observer
  );
}

function tryAbsorbShortText(state: SpongeState, text: string, isItem: boolean): boolean {
  const length = isPlainState(state) ? absorbInsideBlock(state.mode, text, isItem) : -1;
  if (length >= 0) state.position += length;
  return length >= 0;
}

function absorbText(caller: string, state: SpongeState, text: string): void {
  if (tryAbsorbShortText(state, text, false)) return;
  forEachChunk(text, (bytes) => absorbMessage(caller, state, bytes), state.mode.kind === 'custom');
}

function absorbUncounted(state: SpongeState, bytes: Uint8Array, queue?: Task[]): void {
  if (state.bitCount === 0) state.mode.absorb(bytes, queue);
  else absorbShifted(state, bytes);
}

/** Absorbs bytes behind the waiting bits. The top `bitCount` bits of the last byte then wait in their place. */
function absorbShifted(state: SpongeState, bytes: Uint8Array): void {
  const shifted = new ByteArray(Math.min(bytes.length, SHIFT_CHUNK));
  for (let start = 0; start < bytes.length; start += SHIFT_CHUNK) {
    const count = Math.min(bytes.length - start, SHIFT_CHUNK);
    for (let i = 0; i < count; i++) {
      const joined = state.bits | (bytes[start + i] << state.bitCount);
      shifted[i] = joined;
      state.bits = joined >> 8;
    }
    state.mode.absorb(subarrayOf(shifted, 0, count));
  }
  shifted.fill(0);
}

/** Absorbs the low `count` bits of `byte`, from 1 to 7. */
function absorbPartOfByte(caller: string, state: SpongeState, byte: number, count: number): void {
  observer?.absorbed(state.mode, ByteArray.of(byte), count);
  state.bits |= (byte & ((1 << count) - 1)) << state.bitCount;
  state.bitCount += count;
  if (state.bitCount < 8) return;
  advancePosition(caller, state, 1);
  zeroingAfter(ByteArray.of(state.bits), (whole) => state.mode.absorb(whole));
  state.bits >>= 8;
  state.bitCount -= 8;
}
