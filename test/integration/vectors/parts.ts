// The API takes keys and lengths in whole bytes. Cases that give them in bits are composed from its public
// parts.
import {
  absorb,
  absorbBits,
  type Absorbing,
  bytepad,
  concat,
  cshake128,
  cshake256,
  digest,
  leftEncode,
  rightEncode,
} from 'keccak-sponge';
import type { Case } from './cases';

const CSHAKE = { 128: cshake128, 256: cshake256 };

/** KMAC (SP 800-185, section 4.3), where `bound` is the output length in bits, or 0 for the XOF. */
export function kmacFromParts(strength: 128 | 256, c: Case, bound: number): Absorbing {
  const start = CSHAKE[strength].sponge({ functionName: 'KMAC', customization: c.customization });
  // The unused bits of the key's last byte are zero, just as bytepad would make them.
  const keyed = absorb(start, bytepad(concat(leftEncode(c.keyBits), c.key), start.params.rate));
  return absorb(absorbBits(keyed, c.msg, c.msgBits), rightEncode(bound));
}

/** ParallelHash (SP 800-185, section 6.3). */
export function parallelHashFromParts(strength: 128 | 256, c: Case): Absorbing {
  const leaves: Uint8Array[] = [];
  for (let at = 0; at < c.msg.length; at += c.blockSize) {
    const bits = Math.min(8 * c.blockSize, c.msgBits - 8 * at);
    leaves.push(digest(absorbBits(CSHAKE[strength].sponge(), c.msg.subarray(at), bits), strength / 4));
  }
  const start = CSHAKE[strength].sponge({ functionName: 'ParallelHash', customization: c.customization });
  const parts = [leftEncode(c.blockSize), ...leaves, rightEncode(leaves.length), rightEncode(c.outBits)];
  return parts.reduce(absorb, start);
}
