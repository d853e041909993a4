// ParallelHash and ParallelHashXOF: SP 800-185, section 6.
import type { Bytes, Input, Message } from '../bytes/input';
import { EMPTY } from '../bytes/slices';
import { leftEncode, rightEncode } from '../encoding/encoders';
import type { Params } from '../machine/params';
import { absorb, withOutputLength } from '../plan/plan';
import { tree, type TreePlan } from '../plan/tree';
import type { Absorbing } from '../sponge/types';
import { cSHAKE, CSHAKE_SUFFIX } from './cshake';
import { SHAKE } from './shake';
import { hashWithOptions, xofWithOptions } from './shells/optioned';
import { readBlocks } from './shells/options';
import type { CustomizationOptions, Strength } from './types';

/** The options of ParallelHash. */
export interface ParallelHashOptions extends CustomizationOptions {
  /** B, the size of a leaf in bytes. It has no default, because it changes the result. 8192 is a good choice. */
  readonly blockSize: number;
}

/** A tree hash for long input. The length is bound: outputs of two lengths are unrelated. */
export interface ParallelHash {
  (data: Input, length: number, options: ParallelHashOptions): Bytes;
  readonly params: Params;
  /** A sponge that has taken no input. */
  readonly sponge: (length: number, options: ParallelHashOptions) => Absorbing;
}

/** ParallelHash with an endless output: a shorter output is the start of a longer one. */
export interface ParallelHashXof {
  (data: Input, length: number, options: ParallelHashOptions): Bytes;
  readonly params: Params;
  /** A sponge that has taken no input. */
  readonly sponge: (options: ParallelHashOptions) => Absorbing;
}

/**
 * ParallelHash(X, B, L, S) = cSHAKE(left_encode(B) ‖ z[0] ‖ … ‖ right_encode(count) ‖ right_encode(L), L,
 * "ParallelHash", S), where z[i] = cSHAKE(block i of X, 2n, "", ""), which is SHAKE.
 *
 * L is in bytes here. ParallelHashXOF has none, and encodes 0 in its place.
 */
function PARALLELHASH(n: Strength, [B, S]: readonly [number, Message], L?: number): TreePlan {
  const root = absorb(cSHAKE(n, 'ParallelHash', S), [leftEncode(B)]);
  const blocks = tree(root, SHAKE(n), {
    leafSize: B,
    digestLength: (2 * n) / 8,
    headSize: 0,
    beforeLeaves: EMPTY,
    afterLeaves: (count) => [[rightEncode(count), rightEncode(8 * (L ?? 0))], CSHAKE_SUFFIX],
  });
  return withOutputLength(blocks, L);
}

const FAMILY = { define: PARALLELHASH, read: readBlocks, suffix: CSHAKE_SUFFIX };

/** ParallelHash128 (SP 800-185), whose blocks go through SIMD, and through threads with `absorbParallel`. */
export const parallelhash128: ParallelHash = /* @__PURE__ */ hashWithOptions('parallelhash', 128, FAMILY);

/** ParallelHash256 (SP 800-185), whose blocks go through SIMD, and through threads with `absorbParallel`. */
export const parallelhash256: ParallelHash = /* @__PURE__ */ hashWithOptions('parallelhash', 256, FAMILY);

/** ParallelHashXOF128 (SP 800-185). */
export const parallelhashxof128: ParallelHashXof = /* @__PURE__ */ xofWithOptions(
  'parallelhashxof',
  128,
  FAMILY,
);

/** ParallelHashXOF256 (SP 800-185). */
export const parallelhashxof256: ParallelHashXof = /* @__PURE__ */ xofWithOptions(
  'parallelhashxof',
  256,
  FAMILY,
);
