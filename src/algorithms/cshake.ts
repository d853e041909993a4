// cSHAKE: SP 800-185, section 3.
import type { Bytes, Input, Message } from '../bytes/input';
import { followedBy } from '../bytes/pieces';
import { bytepad, encodeString } from '../encoding/encoders';
import type { Params } from '../machine/params';
import { absorb, type Plan } from '../plan/plan';
import type { Absorbing } from '../sponge/types';
import { KECCAK, rateAt } from './keccak';
import { SHAKE } from './shake';
import { keepingFirstBlocks } from './shells/caches';
import { xofWithOptions } from './shells/optioned';
import { readStrings } from './shells/options';
import type { CustomizationOptions, Strength } from './types';

/** The options of cSHAKE. */
export interface CshakeOptions extends CustomizationOptions {
  /** N, which NIST reserves for the functions that it defines. Empty by default. */
  readonly functionName?: Input | undefined;
}

/** SHAKE with domain separation. With both strings empty, it is SHAKE. */
export interface Cshake {
  (data: Input, length: number, options?: CshakeOptions): Bytes;
  readonly params: Params;
  /** A sponge that has absorbed the two strings. */
  readonly sponge: (options?: CshakeOptions) => Absorbing;
}

/** cSHAKE's domain bits, 00, and the first padding bit. */
export const CSHAKE_SUFFIX = 0x04;

/** cSHAKE(X, L, N, S) = KECCAK[2n](bytepad(encode_string(N) ‖ encode_string(S), rate) ‖ X ‖ 00, L), or SHAKE(X, L). */
function definition(n: Strength, N: Message, S: Message): Plan {
  if (N.length === 0 && S.length === 0) return SHAKE(n);
  const strings = followedBy(encodeString(N), encodeString(S));
  return absorb(KECCAK(2 * n, CSHAKE_SUFFIX), bytepad(strings, rateAt(n)));
}

/** cSHAKE as defined above, for the functions that are built on it. */
export const cSHAKE: typeof definition = /* @__PURE__ */ keepingFirstBlocks(definition);

function withStrings(n: Strength, [N, S]: readonly [Message, Message]): Plan {
  return cSHAKE(n, N, S);
}

const FAMILY = { define: withStrings, read: readStrings };

/** cSHAKE128 (SP 800-185): SHAKE128 with a customization string. */
export const cshake128: Cshake = /* @__PURE__ */ xofWithOptions('cshake', 128, FAMILY);

/** cSHAKE256 (SP 800-185): SHAKE256 with a customization string. */
export const cshake256: Cshake = /* @__PURE__ */ xofWithOptions('cshake', 256, FAMILY);
