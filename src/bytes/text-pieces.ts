// Text is encoded a piece at a time, so that hashing it needs no copy of the whole.
import { claim, release, type Scratch, watched } from '../errors/recovery';
import { ByteArray } from './input';
import { writeAt } from './utf8';

/** The most UTF-16 units in a piece. */
export const TEXT_PIECE = 8192;

type Consumer = (piece: Uint8Array) => void;

// A new buffer costs more than hashing a few blocks, so one is kept.
let kept: Uint8Array | undefined;
const scratch: Scratch = /* @__PURE__ */ watched({ isDirty: false, scrub: () => kept?.fill(0) });

/**
 * Passes the bytes of `text` to `consume` in pieces of bounded size, each valid only during its call.
 *
 * @param callsOut - Whether `consume` may run a public function or a user's code, which may hash text itself.
 */
export function forEachPiece(text: string, callsOut: boolean, consume: Consumer): void {
  if (callsOut) return encodePieces(text, new ByteArray(3 * Math.min(text.length, TEXT_PIECE)), consume);
  claim(scratch);
  encodePieces(text, (kept ??= new ByteArray(3 * TEXT_PIECE)), consume);
  release(scratch);
}

function encodePieces(text: string, buffer: Uint8Array, consume: Consumer): void {
  for (let start = 0, end; start < text.length; start = end) {
    end = Math.min(start + TEXT_PIECE, text.length);
    if ((text.charCodeAt(end - 1) & 0xfc00) === 0xd800) end--;
    const piece = buffer.subarray(0, writeAt(buffer, 0, text.slice(start, end)));
    try {
      consume(piece);
    } finally {
      piece.fill(0);
    }
  }
}
