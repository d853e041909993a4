// One-step key derivation with KMAC: SP 800-56C, revision 2.
import { ByteArray, type Bytes, type Input, type Message } from '../bytes/input';
import { digestOf } from '../plan/run';
import { rateAt } from './keccak';
import { KMAC } from './kmac';
import { ofTwoInputs, type PairFamily } from './shells/composed';
import { readSalt } from './shells/options';
import type { Strength } from './types';

/** The options of {@link KdfKmac}. */
export interface KdfOptions {
  /** With none, the standard's default of zeros applies, which is not the same as an empty salt. */
  readonly salt?: Input | undefined;
}

/**
 * Derives keys from a shared secret, such as a KEM's, and never from a password. The length is bound. Nothing marks
 * where `secret` ends and `info` starts, so the protocol must fix the secret's length.
 */
export type KdfKmac = (secret: Input, info: Input, length: number, options?: KdfOptions) => Bytes;

const COUNTER: Uint8Array = /* @__PURE__ */ ByteArray.of(0, 0, 0, 1);

/** KMAC(salt, counter ‖ Z ‖ FixedInfo, L, "KDF"). The default salt is four bytes short of a block. */
function KDF(n: Strength, Z: Message, fixedInfo: Message, L: number, salt: Message | undefined): Bytes {
  return digestOf(
    `kmac${n}`,
    KMAC(n, salt ?? new ByteArray(rateAt(n) - 4), 'KDF', L),
    [COUNTER, Z, fixedInfo],
    L,
  );
}

const FAMILY: PairFamily<Message | undefined> = {
  inputs: ['secret', 'info'],
  minLength: 1,
  read: readSalt,
  define: KDF,
};

/** The one-step key derivation of SP 800-56C, on KMAC128. */
export const kdfKmac128: KdfKmac = /* @__PURE__ */ ofTwoInputs('kdfKmac', 128, FAMILY);

/** The one-step key derivation of SP 800-56C, on KMAC256. */
export const kdfKmac256: KdfKmac = /* @__PURE__ */ ofTwoInputs('kdfKmac', 256, FAMILY);
