// The spellings of a digest.
import { fromBase64 } from '../../index';

const HEX = /^(0x)?[\da-f]*$/i;
// From SHA3-224's length on. Base64 that is so long has both cases.
const BASE32 = /^(?:[a-z2-7]{45,}|[A-Z2-7]{45,})=*$/;
const BASE32_DIGITS = 'abcdefghijklmnopqrstuvwxyz234567';

/** The bytes that a word stands for, or why it stands for none. What can be hex is read as hex. */
export function readDigest(word: string): Uint8Array | string {
  if (HEX.test(word)) {
    return word.length % 2 === 0
      ? Buffer.from(word.replace(/^0x/i, ''), 'hex')
      : 'the digest has an odd number of hex digits';
  }
  try {
    return (BASE32.test(word) && fromBase32(word)) || fromBase64(word);
  } catch {
    return 'the digest is not hex, base32 or base64';
  }
}

/** RFC 4648, section 6. Returns nothing unless the bits after the last byte are the few zeros that belong there. */
function fromBase32(word: string): Uint8Array | undefined {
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
