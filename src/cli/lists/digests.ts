// The spellings of a digest.
import { base32nopad } from '@scure/base';
import { equalBytes, fromBase64, fromHex, toHex } from '../../index';
import type { Digest } from '../recipe';

const HEX = /^(0x)?[\da-f]*$/i;
const BASE32 = /^(?:[a-z2-7]+|[A-Z2-7]+)=*$/;

// These find hex, a long word, base64 by its mixed case or its padding, and base64 or base32 in groups.
const LOOKS_OF_A_DIGEST = [
  /[\da-f]{16}|(?:[\da-f][^\da-wyz]{0,4}){32}/i,
  /[a-z\d]{21}/i,
  /(?=[\w+/-]{38})[\w+/-]{0,36}[a-z\d][A-Z]|[\w+/]{2}=+(?:\s|$)/,
  /(?:[\w+/]{4} ){9}|(?:[\w+/]{8} ){4}|[\w+/]{16} [\w+/]{16}/,
];

/** The fewest bytes in a digest without `-l`, so that an edit cannot make one short enough to guess. */
export const MIN_LENGTH = 16;

/** Whether some text may hold a digest. It errs towards yes, since a title that does not is passed over. */
export function looksLikeADigest(text: string): boolean {
  const plain = text.normalize('NFKC');
  return LOOKS_OF_A_DIGEST.some((pattern) => pattern.test(plain));
}

/** A digest as lower-case hex. Making bytes of each would add a tenth to the work on a list of short files. */
export type HexDigest = string;

/** The digest that a word stands for, or why it stands for none. Base64 of `shortLength` bytes may be all hex digits. */
export function readDigest(
  word: string,
  shortLength = NaN,
): { readonly digest: HexDigest } | { readonly problem: string } {
  if (HEX.test(word) && 3 * word.length !== 4 * shortLength) {
    if (word.length % 2 === 1) return { problem: 'the digest has an odd number of hex digits' };
    return { digest: word.replace(/^0x/i, '').toLowerCase() };
  }
  // A long word in one case is base32, since base64 of that length has both. SHA3-224 takes 45 digits.
  const decoders = !BASE32.test(word)
    ? [fromBase64]
    : word.length < 45
      ? [fromBase64, fromBase32]
      : [fromBase32, fromBase64];
  for (const decode of decoders) {
    try {
      return { digest: toHex(decode(word)) };
    } catch {
      // The word is not in this encoding.
    }
  }
  return { problem: 'the digest is not hex, base32 or base64' };
}

function fromBase32(word: string): Uint8Array {
  return base32nopad.decode(word.replace(/=+$/, '').toUpperCase());
}

/** Whether two digests are equal. For a MAC, the time does not show where they differ. */
export function isDigest(actual: Digest, claimed: HexDigest, isMac = false): boolean {
  const hex = typeof actual === 'string' ? actual : Buffer.concat([...actual]).toString('hex');
  return isMac ? equalBytes(fromHex(hex), fromHex(claimed)) : hex === claimed;
}
