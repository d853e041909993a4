// The steps of a sponge, on a draft that they change in place. The arguments are already checked.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { vanished } from '../bytes/sizes';
import { sliceOf } from '../bytes/slices';
import { forEachPiece } from '../bytes/text-pieces';
import { byteLengthOf, copyOf } from '../bytes/utf8';
import { zero } from '../bytes/zero';
import { leftEncodeBits } from '../encoding/integers';
import { MAX_TOTAL } from '../errors/numbers';
import { spongeError } from '../errors/sponge-error';
import type { Runner } from './engine';
import type { Live } from './value';

// A new array this short lives on the heap, and costs less than a view of a shared buffer.
const SHORT_TEXT = 64;

// Input that starts inside a byte is shifted this many bytes at a time.
const SHIFT_PIECE = 8192;

/** Absorbs a message. */
export function feed(caller: string, draft: Live, message: Message, run?: Runner): void {
  if (typeof message === 'string') return feedText(caller, draft, message);
  advance(caller, draft, message.length);
  absorbBytes(draft, message, run);
}

/** Absorbs `encodeString(message)`, without making it. */
export function feedItem(caller: string, draft: Live, message: Message): void {
  const { length } = message;
  feed(caller, draft, leftEncodeBits(byteLengthOf(message)));
  // A custom permutation has run since the length was taken.
  if (message.length !== length) throw vanished(caller);
  feed(caller, draft, message);
}

/** Absorbs the low `count` bits of `byte`, from 0 to 7. */
export function feedBits(caller: string, draft: Live, byte: number, count: number): void {
  draft.bits |= (byte & ((1 << count) - 1)) << draft.bitCount;
  draft.bitCount += count;
  if (draft.bitCount < 8) return;
  advance(caller, draft, 1);
  const whole = ByteArray.of(draft.bits);
  draft.engine.absorb(whole);
  zero(whole);
  draft.bits >>= 8;
  draft.bitCount -= 8;
}

/** Ends the input. */
export function finish(draft: Live, run?: Runner): void {
  for (let trailer = draft.trailer; trailer; trailer = trailer.next) absorbBytes(draft, trailer.bytes);
  draft.engine.pad(draft.bits, draft.bitCount, run);
  draft.phase = 'squeezing';
  draft.position = draft.bits = draft.bitCount = 0;
  draft.trailer = undefined;
}

/** Throws unless `length` more bytes can be squeezed. */
export function checkOutputLeft(caller: string, { params, position }: Live, length: number): void {
  const left = (params.outputLength ?? MAX_TOTAL) - position;
  if (length > left) {
    throw spongeError(
      'RANGE',
      caller,
      `length must be at most the ${left} bytes of output left, got ${length}`,
    );
  }
}

/** Squeezes `length` bytes. */
export function drain(caller: string, draft: Live, length: number, run?: Runner): Bytes {
  checkOutputLeft(caller, draft, length);
  const output = new ByteArray(length);
  draft.engine.squeeze(output, run);
  draft.position += length;
  return output;
}

/** Counts `length` more bytes of input. */
export function advance(caller: string, draft: Live, length: number): void {
  if (length > MAX_TOTAL - draft.position) {
    const got = `${length} after ${draft.position}`;
    throw spongeError('RANGE', caller, `the input must total at most 2^53 - 1 bytes, got ${got}`);
  }
  draft.position += length;
}

function feedText(caller: string, draft: Live, text: string): void {
  const isCustom = draft.engine.kind === 'custom';
  if (isCustom || text.length > SHORT_TEXT)
    return forEachPiece(text, isCustom, (piece) => feed(caller, draft, piece));
  const bytes = copyOf(text);
  try {
    feed(caller, draft, bytes);
  } finally {
    zero(bytes);
  }
}

function absorbBytes(draft: Live, bytes: Uint8Array, run?: Runner): void {
  if (draft.bitCount === 0) draft.engine.absorb(bytes, run);
  else absorbShifted(draft, bytes);
}

function absorbShifted(draft: Live, bytes: Uint8Array): void {
  const shifted = new ByteArray(Math.min(bytes.length, SHIFT_PIECE));
  for (let start = 0; start < bytes.length; start += SHIFT_PIECE) {
    const count = Math.min(bytes.length - start, SHIFT_PIECE);
    for (let i = 0; i < count; i++) {
      const joined = draft.bits | (bytes[start + i] << draft.bitCount);
      shifted[i] = joined;
      draft.bits = joined >> 8;
    }
    draft.engine.absorb(sliceOf(shifted, 0, count));
  }
  shifted.fill(0);
}
