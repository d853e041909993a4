// The spellings of a digest.
import { equalBytes, fromBase64, fromHex, toHex } from '../../index';
import type { Digest } from '../io/format';

const HEX = /^(0x)?[\da-f]*$/i;
const BASE32 = /^(?:[a-z2-7]+|[A-Z2-7]+)=*$/;
const BASE32_DIGITS = 'abcdefghijklmnopqrstuvwxyz234567';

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

/** A digest as lower-case hex. To make bytes of each would be a tenth of the work on a list of short files. */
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
  const readers = isSurelyBase32(word) ? [ifBase32, ifBase64] : [ifBase64, ifBase32];
  const bytes = readers[0](word) ?? readers[1](word);
  return bytes ? { digest: toHex(bytes) } : { problem: 'the digest is not hex, base32 or base64' };
}

/** Whether a word is base32, and as long as SHA3-224 is in it. Base64 that is so long has both cases. */
function isSurelyBase32(word: string): boolean {
  return word.length >= 45 && BASE32.test(word);
}

/** Whether two digests are equal. For a MAC, the time does not show where they differ. */
export function isDigest(actual: Digest, claimed: HexDigest, isMac = false): boolean {
  const hex = typeof actual === 'string' ? actual : Buffer.concat([...actual]).toString('hex');
  return isMac ? equalBytes(fromHex(hex), fromHex(claimed)) : hex === claimed;
}

function ifBase64(word: string): Uint8Array | undefined {
  try {
    return fromBase64(word);
  } catch {
    return undefined;
  }
}

/** RFC 4648, section 6. Returns nothing unless the bits after the last byte are the few zeros that belong there. */
function ifBase32(word: string): Uint8Array | undefined {
  if (!BASE32.test(word)) return undefined;
  const bytes: number[] = [];
  let [pending, pendingBits] = [0, 0];
  for (const digit of word.replace(/=+$/, '').toLowerCase()) {
    pending = (pending << 5) | BASE32_DIGITS.indexOf(digit);
    if ((pendingBits += 5) < 8) continue;
    bytes.push(pending >> (pendingBits -= 8));
    pending &= (1 << pendingBits) - 1;
  }
  return pending === 0 && pendingBits < 5 ? Uint8Array.from(bytes) : undefined;
}
