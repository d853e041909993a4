// HopMAC128 and HopMAC256: RFC 9861, section 4.
import type { Bytes, Input, Message } from '../bytes/input';
import { zeroingAfter } from '../bytes/zero';
import { MIN_TAG_LENGTH } from '../errors/numbers';
import { digestOf } from '../plan/run';
import { KT } from './kt';
import { ofTwoInputs, type PairFamily } from './shells/composed';
import { readCustomization } from './shells/options';
import type { CustomizationOptions, Strength } from './types';

/**
 * A MAC that is as fast as KT on long data. The length is 4 or more, and is not bound: a short tag starts a long
 * one, so a verifier must fix the length itself, and compare with `equalBytes`.
 */
export type HopMac = (key: Input, data: Input, length: number, options?: CustomizationOptions) => Bytes;

/** HopMAC(Key, M, C, L) = KT(Key, KT(M, C, 2n / 8), L). */
function HopMAC(n: Strength, Key: Message, M: Message, L: number, C: Message): Bytes {
  const kt = (message: Message, customization: Message, length: number): Bytes =>
    digestOf(`kt${n}`, KT(n, customization), [message], length);
  return zeroingAfter(kt(M, C, (2 * n) / 8), (inner) => kt(Key, inner, L));
}

const FAMILY: PairFamily<Message> = {
  inputs: ['key', 'data'],
  minLength: MIN_TAG_LENGTH,
  read: readCustomization,
  define: HopMAC,
};

/** HopMAC128 (RFC 9861), on KT128. */
export const hopmac128: HopMac = /* @__PURE__ */ ofTwoInputs('hopmac', 128, FAMILY);

/** HopMAC256 (RFC 9861), on KT256. */
export const hopmac256: HopMac = /* @__PURE__ */ ofTwoInputs('hopmac', 256, FAMILY);
