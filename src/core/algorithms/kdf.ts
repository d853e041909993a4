// One-step key derivation with KMAC: SP 800-56C, revision 2.
import { ByteArray, type Bytes } from '../bytes/arrays';
import { type CheckedInput, checkInput, checkNotEmpty, type Input } from '../bytes/input';
import { checkInteger, MAX_OUTPUT } from '../bytes/numbers';
import { readOptions, refuseExtraOptions } from '../bytes/options';
import type { Strength } from './define';
import { rateAt } from './fips202';
import { KMAC } from './kmac';

/** The options of {@link KdfKmac}. */
export interface KdfOptions {
  /** With none, the standard's default of zeros applies, which is not the same as an empty salt. */
  readonly salt?: Input | undefined;
}

/**
 * Derives keys from a shared secret, such as a KEM's, and never from a password. The length is hashed too. Nothing marks
 * where `secret` ends and `info` starts, so the protocol must fix the secret's length.
 */
export type KdfKmac = (secret: Input, info: Input, length: number, options?: KdfOptions) => Bytes;

const COUNTER: Uint8Array = /* @__PURE__ */ ByteArray.of(0, 0, 0, 1);

/** KMAC(salt, counter ‖ Z ‖ FixedInfo, L, "KDF"). The default salt is four bytes short of a block. */
function KDF(
  strength: Strength,
  Z: CheckedInput,
  fixedInfo: CheckedInput,
  L: number,
  salt: CheckedInput = new ByteArray(rateAt(strength) - 4),
): Bytes {
  return KMAC(strength, salt, 'KDF', L).digest(`kmac${strength}`, [COUNTER, Z, fixedInfo], L);
}

function defineKdf(strength: Strength): KdfKmac {
  const name = `kdfKmac${strength}`;
  return function kdf(secret, info, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const Z = checkNotEmpty(name, 'secret', secret);
    const fixedInfo = checkInput(name, 'info', info);
    const L = checkInteger(name, 'length', length, 1, MAX_OUTPUT);
    const { salt } = readOptions(name, options, ['salt'], [Z, fixedInfo]);
    return KDF(strength, Z, fixedInfo, L, salt === undefined ? salt : checkInput(name, 'salt', salt));
  };
}

/** The one-step key derivation of SP 800-56C, on KMAC128. */
export const kdfKmac128: KdfKmac = /* @__PURE__ */ defineKdf(128);

/** The one-step key derivation of SP 800-56C, on KMAC256. */
export const kdfKmac256: KdfKmac = /* @__PURE__ */ defineKdf(256);
