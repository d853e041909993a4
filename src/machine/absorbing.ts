// The steps that take input. Their arguments are already checked.
import { ByteArray, type Message } from '../bytes/input';
import { vanished } from '../bytes/sizes';
import { sliceOf } from '../bytes/slices';
import { forEachPiece } from '../bytes/text-pieces';
import { copyOf } from '../bytes/utf8';
import { zero, zeroingAfter } from '../bytes/zero';
import { encodeString } from '../encoding/encoders';
import { MAX_TOTAL } from '../errors/numbers';
import { spongeError } from '../errors/sponge-error';
import type { Runner } from './engines/engine';
import { observer } from './observer';
import { type Draft, treeOf } from './parts';

// A new array this short lives on the heap, and costs less than a view of a shared buffer.
const SHORT_TEXT = 64;

// Input that starts inside a byte is shifted this many bytes at a time.
const SHIFT_PIECE = 8192;

/** Absorbs a message. */
export function absorb(caller: string, draft: Draft, message: Message, run?: Runner): void {
  if (typeof message === 'string') absorbText(caller, draft, message);
  else absorbBytes(caller, draft, message, run);
}

/** Absorbs `encodeString(message)`. */
export function absorbItem(caller: string, draft: Draft, message: Message): void {
  const { length } = message;
  for (const piece of encodeString(message)) {
    // A custom permutation may have run since the length was taken.
    if (message.length !== length) throw vanished(caller);
    absorb(caller, draft, piece);
  }
}

/** Absorbs the first `bitLength` bits of a message. */
export function absorbBits(
  caller: string,
  draft: Draft,
  [message, bitLength]: readonly [Message, number],
): void {
  let bitsLeft = bitLength;
  const absorbPiece = (piece: Uint8Array): void => {
    const count = Math.min(bitsLeft, 8 * piece.length);
    const whole = Math.floor(count / 8);
    absorb(caller, draft, sliceOf(piece, 0, whole));
    if (count % 8 !== 0) absorbPartOfByte(caller, draft, piece[whole], count % 8);
    bitsLeft -= count;
  };
  if (typeof message === 'string') forEachPiece(message, false, absorbPiece);
  else absorbPiece(message);
}

/** Takes the digests of a tree's next whole leaves, in place of their bytes. */
export function absorbLeafDigests(caller: string, draft: Draft, digests: Uint8Array): void {
  const tree = treeOf(caller, draft);
  const { leafSize, digestLength } = tree.scheme;
  countInput(caller, draft, leafSize * (digests.length / digestLength));
  tree.absorbDigests(digests);
}

/** Absorbs bytes that the position does not count, such as a trailer's. */
export function absorbUncounted(draft: Draft, bytes: Uint8Array, run?: Runner): void {
  if (draft.bitCount === 0) draft.engine.absorb(bytes, run);
  else absorbShifted(draft, bytes);
}

function absorbBytes(caller: string, draft: Draft, bytes: Uint8Array, run?: Runner): void {
  countInput(caller, draft, bytes.length);
  observer?.took(draft.engine, bytes);
  absorbUncounted(draft, bytes, run);
}

function countInput(caller: string, draft: Draft, length: number): void {
  if (length > MAX_TOTAL - draft.position) {
    const got = `${length} after ${draft.position}`;
    throw spongeError('RANGE', caller, `the input must total at most 2^53 - 1 bytes, got ${got}`);
  }
  draft.position += length;
}

function absorbText(caller: string, draft: Draft, text: string): void {
  const isCustom = draft.engine.kind === 'custom';
  if (isCustom || text.length > SHORT_TEXT) {
    return forEachPiece(text, isCustom, (piece) => absorbBytes(caller, draft, piece));
  }
  const bytes = copyOf(text);
  try {
    absorbBytes(caller, draft, bytes);
  } finally {
    zero(bytes);
  }
}

/** Absorbs the low `count` bits of `byte`, from 1 to 7. */
function absorbPartOfByte(caller: string, draft: Draft, byte: number, count: number): void {
  observer?.took(draft.engine, ByteArray.of(byte), count);
  draft.bits |= (byte & ((1 << count) - 1)) << draft.bitCount;
  draft.bitCount += count;
  if (draft.bitCount < 8) return;
  countInput(caller, draft, 1);
  zeroingAfter(ByteArray.of(draft.bits), (whole) => draft.engine.absorb(whole));
  draft.bits >>= 8;
  draft.bitCount -= 8;
}

function absorbShifted(draft: Draft, bytes: Uint8Array): void {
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
