// KT128 (KangarooTwelve) and KT256: RFC 9861, section 3.
import { ByteArray, type Bytes } from '../bytes/arrays';
import type { CheckedInput, Input } from '../bytes/input';
import { byteLengthOf } from '../bytes/utf8';
import { lengthEncode } from '../keccak/encoders';
import { TreeMode, type TreeScheme } from '../sponge/modes/tree';
import type { Params } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { checkCustomization, type CustomizationOptions, defineHash, type Strength } from './define';
import { rateAt } from './fips202';
import { type AnyPlan, Plan } from './plan';
import { TURBO_ROUNDS, TurboSHAKE } from './turboshake';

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
 * KT(M, C, L) cuts S = M ‖ C ‖ length_encode(|C|) into chunks S_i. With one chunk, it is TurboSHAKE(S, 0x07, L). With more,
 * it is TurboSHAKE(S_0 ‖ 03 00⁷ ‖ CV_1 ‖ … ‖ length_encode(count) ‖ FF FF, 0x06, L), where
 * CV_i = TurboSHAKE(S_i, 0x0B, 2 × strength / 8).
 */
export function KT(strength: Strength, C: CheckedInput): AnyPlan {
  const scheme: TreeScheme = {
    leaf: TurboSHAKE(strength, 0x0b).start,
    leafSize: CHUNK_SIZE,
    digestLength: (2 * strength) / 8,
    headSize: CHUNK_SIZE,
    beforeLeaves: AFTER_FIRST_CHUNK,
    afterLeaves: (count) => (count === 0 ? [[], 0x07] : [[lengthEncode(count), AFTER_COUNT], 0x06]),
  };
  return new Plan(new TreeMode(scheme, TurboSHAKE(strength, 0x06).start.copy()))
    .withInputUnit('bytes')
    .withTrailer([C, lengthEncode(byteLengthOf(C))]);
}

function defineKt(strength: Strength): Kt {
  return defineHash({
    params: {
      name: `kt${strength}`,
      width: 1600,
      rate: rateAt(strength),
      rounds: TURBO_ROUNDS,
      leafSize: CHUNK_SIZE,
    },
    checkOptions: checkCustomization,
    plan: ({ options: C }) => KT(strength, C),
  });
}

/** KT128 (RFC 9861), whose leaves go through SIMD, and through threads with `absorbParallel`. */
export const kt128: Kt = /* @__PURE__ */ defineKt(128);

/** KT256 (RFC 9861), whose leaves go through SIMD, and through threads with `absorbParallel`. */
export const kt256: Kt = /* @__PURE__ */ defineKt(256);
