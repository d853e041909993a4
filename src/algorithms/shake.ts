// The extendable-output functions of FIPS 202, sections 6.2 and 6.3.
import type { BarePlan } from '../plan/plan';
import { KECCAK } from './keccak';
import { plainXof } from './shells/plain';
import type { Strength, Xof } from './types';

/** SHAKE(M, d) = KECCAK[2n](M ‖ 1111, d). */
export function SHAKE(n: Strength): BarePlan {
  return KECCAK(2 * n, 0x1f);
}

/** RawSHAKE(J, d) = KECCAK[2n](J ‖ 11, d). */
function RawSHAKE(n: Strength): BarePlan {
  return KECCAK(2 * n, 0x07);
}

/** SHAKE128 (FIPS 202): any length of output, at up to 128 bits of security. */
export const shake128: Xof = /* @__PURE__ */ plainXof('shake', 128, SHAKE);

/** SHAKE256 (FIPS 202): any length of output, at up to 256 bits of security. */
export const shake256: Xof = /* @__PURE__ */ plainXof('shake', 256, SHAKE);

/** RawSHAKE128 (FIPS 202): SHAKE128 less its last two domain bits, for tree codings such as Sakura. */
export const rawshake128: Xof = /* @__PURE__ */ plainXof('rawshake', 128, RawSHAKE);

/** RawSHAKE256 (FIPS 202): SHAKE256 less its last two domain bits, for tree codings such as Sakura. */
export const rawshake256: Xof = /* @__PURE__ */ plainXof('rawshake', 256, RawSHAKE);
