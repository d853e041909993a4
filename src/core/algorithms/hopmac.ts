// HopMAC128 and HopMAC256: RFC 9861, section 4.
import type { Bytes } from '../bytes/arrays';
import { type CheckedInput, checkInput, type Input } from '../bytes/input';
import { checkInteger, MAX_OUTPUT, MIN_TAG_LENGTH } from '../bytes/numbers';
import { refuseExtraOptions } from '../bytes/options';
import { zeroingAfter } from '../bytes/secrets';
import { checkCustomization, type CustomizationOptions, type Strength } from './define';
import { KT } from './kt';

/**
 * A MAC that is as fast as KT on long data. The length is 4 or more. A shorter tag is the start of a longer
 * one, so a verifier must fix the length itself, and compare with `equalBytes`.
 */
export type HopMac = (key: Input, data: Input, length: number, options?: CustomizationOptions) => Bytes;

/** HopMAC(Key, M, C, L) = KT(Key, KT(M, C, 2 × strength / 8), L). */
function HopMAC(strength: Strength, Key: CheckedInput, M: CheckedInput, C: CheckedInput, L: number): Bytes {
  const inner = KT(strength, C).digest(`kt${strength}`, [M], (2 * strength) / 8);
  return zeroingAfter(inner, () => KT(strength, inner).digest(`kt${strength}`, [Key], L));
}

function defineHopMac(strength: Strength): HopMac {
  const name = `hopmac${strength}`;
  return function hopmac(key, data, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const Key = checkInput(name, 'key', key);
    const M = checkInput(name, 'data', data);
    const L = checkInteger(name, 'length', length, MIN_TAG_LENGTH, MAX_OUTPUT);
    return HopMAC(strength, Key, M, checkCustomization(name, options, [Key, M]), L);
  };
}

/** HopMAC128 (RFC 9861), on KT128. */
export const hopmac128: HopMac = /* @__PURE__ */ defineHopMac(128);

/** HopMAC256 (RFC 9861), on KT256. */
export const hopmac256: HopMac = /* @__PURE__ */ defineHopMac(256);
