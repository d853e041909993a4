// One-step key derivation with KMAC: SP 800-56C, revision 2. As in the standard, L is in bits.
import { ascii, type Bits, concat, fromBytes, zeros } from './bits';
import type { Strength } from './fips202';
import { KMAC } from './sp800-185';

function defaultSalt(strength: Strength): Bits {
  return zeros(8 * (strength === 128 ? 164 : 132));
}

/** L bits from the shared secret Z. One call of KMAC gives them all, so the counter stays at 1. */
export function OneStepKDF(
  strength: Strength,
  Z: Bits,
  FixedInfo: Bits,
  L: number,
  salt: Bits = defaultSalt(strength),
): Bits {
  const counter = fromBytes([0, 0, 0, 1]);
  return KMAC(strength, salt, concat(counter, Z, FixedInfo), L, ascii('KDF'));
}
