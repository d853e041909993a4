// The fast path for text that ends inside the current block, as the fields of a construction mostly do. An engine takes longer to
// read a character than to XOR it in, so the text is read just once: into a buffer, which then tells its length too.
import { type WordState, wordsUpTo } from '../backend/word-state';
import { ByteArray } from '../bytes/arrays';
import { claim, registerScratch, release, type Scratch } from '../bytes/recovery';
import { writeText } from '../bytes/utf8';

// The text starts here in the buffer. Before it is room for an item's length, and for the rest of that length's first word.
const TEXT = 8;

// A block has fewer than 200 bytes, and a unit of text takes at most three.
const bytes = /* @__PURE__ */ new ByteArray(TEXT + 3 * 200);
const view = /* @__PURE__ */ viewOf(bytes);
const scratch: Scratch = /* @__PURE__ */ registerScratch({ isClaimed: false, zeroAll: () => bytes.fill(0) });

function viewOf({ buffer }: Uint8Array): DataView {
  return new DataView(buffer);
}

/**
 * Absorbs `text`, or with `isItem` its encode_string, if that ends before the block does. Returns the number of bytes absorbed,
 * or else −1, and then `keccak` is unchanged.
 */
export function absorbInsideBlock(keccak: WordState, text: string, isItem: boolean): number {
  const { rate, offset } = keccak;
  if (offset + text.length >= rate) return -1;
  claim(scratch);
  let length = writeText(bytes, TEXT, text);
  const end = TEXT + length;
  if (isItem) {
    // This is left_encode(8 × length), which has one digit or two.
    const digits = length < 32 ? 1 : 2;
    view.setUint32(TEXT - 4, (digits << (8 * digits)) | (8 * length));
    length += 1 + digits;
  }
  if (offset + length < rate) {
    const words = wordsUpTo(keccak, offset + length);
    // The buffer is zero on both sides of the input, so whole words can be XORed in at any offset.
    for (let at = end - length - (offset & 3), word = offset >> 2; at < end; at += 4, word++) {
      words[word] ^= view.getInt32(at, true);
      view.setInt32(at, 0, true);
    }
    keccak.offset += length;
  } else {
    scratch.zeroAll();
    length = -1;
  }
  release(scratch);
  return length;
}
