// KT128 (KangarooTwelve) and KT256: RFC 9861, section 3.
import { ByteArray, type Bytes, type Input, type Message } from '../bytes/input';
import { byteLengthOf } from '../bytes/utf8';
import { lengthEncode } from '../encoding/encoders';
import type { Params } from '../machine/params';
import { taking, withTrailer } from '../plan/plan';
import { tree, type TreePlan } from '../plan/tree';
import type { Absorbing } from '../sponge/types';
import { keepingUncustomized, keptByStrength } from './shells/caches';
import { xofWithOptions } from './shells/optioned';
import { readCustomization } from './shells/options';
import { TURBO_ROUNDS, TurboSHAKE } from './turboshake';
import type { CustomizationOptions, Strength } from './types';

/** A tree hash on TurboSHAKE, with an endless output. It is the fastest hash here for long input. */
export interface Kt {
  (data: Input, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that has taken no input. */
  readonly sponge: (options?: CustomizationOptions) => Absorbing;
}

const CHUNK_SIZE = 8192;
const AFTER_FIRST_CHUNK: Uint8Array = /* @__PURE__ */ ByteArray.of(0x03, 0, 0, 0, 0, 0, 0, 0);
const AFTER_COUNT: Uint8Array = /* @__PURE__ */ ByteArray.of(0xff, 0xff);

/**
 * With one chunk, the tree of S is TurboSHAKE(S, 0x07, L). With more, it is TurboSHAKE(S_0 ‖ 03 00⁷ ‖ CV_1 ‖ … ‖
 * length_encode(count) ‖ FF FF, 0x06, L), where CV_i = TurboSHAKE(S_i, 0x0B, 2n / 8).
 */
function kangarooTree(n: Strength): TreePlan {
  const chunks = tree(TurboSHAKE(n, 0x06), TurboSHAKE(n, 0x0b), {
    leafSize: CHUNK_SIZE,
    digestLength: (2 * n) / 8,
    headSize: CHUNK_SIZE,
    beforeLeaves: AFTER_FIRST_CHUNK,
    afterLeaves: (count) => (count === 0 ? [[], 0x07] : [[lengthEncode(count), AFTER_COUNT], 0x06]),
  });
  return taking('bytes', chunks);
}

const treeAt = /* @__PURE__ */ keptByStrength(kangarooTree);

/** KT(M, C, L) is the tree of S = M ‖ C ‖ length_encode(|C|). */
export function KT(n: Strength, C: Message): TreePlan {
  return withTrailer(treeAt(n), [C, lengthEncode(byteLengthOf(C))]);
}

const FAMILY = {
  define: /* @__PURE__ */ keepingUncustomized(KT),
  read: readCustomization,
  rounds: TURBO_ROUNDS,
  leafSize: CHUNK_SIZE,
};

/** KT128 (RFC 9861), whose leaves go through SIMD, and through threads with `absorbParallel`. */
export const kt128: Kt = /* @__PURE__ */ xofWithOptions('kt', 128, FAMILY);

/** KT256 (RFC 9861), whose leaves go through SIMD, and through threads with `absorbParallel`. */
export const kt256: Kt = /* @__PURE__ */ xofWithOptions('kt', 256, FAMILY);
