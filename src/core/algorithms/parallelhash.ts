// ParallelHash and ParallelHashXOF: SP 800-185, section 6.
import { type Bytes, EMPTY } from '../bytes/arrays';
import type { CheckedInput, Input } from '../bytes/input';
import { checkInteger, MAX_TOTAL } from '../bytes/numbers';
import { readOptions } from '../bytes/options';
import { leftEncode, rightEncode } from '../keccak/encoders';
import { TreeMode, type TreeScheme } from '../sponge/modes/tree';
import type { Params } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { cachedCSHAKE, CSHAKE_SUFFIX, derivedParams } from './cshake';
import {
  type Algorithm,
  checkOptionalInput,
  type CustomizationOptions,
  defineHash,
  type Strength,
} from './define';
import { SHAKE } from './fips202';
import { type AnyPlan, Plan } from './plan';

/** The options of ParallelHash. */
export interface ParallelHashOptions extends CustomizationOptions {
  /** B, the size of a leaf in bytes. It has no default, because it changes the result. 8192 is a good choice. */
  readonly blockSize: number;
}

/** A tree hash for long input. The length is hashed too, so outputs of two lengths are unrelated. */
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
 * "ParallelHash", S), where z[i] = cSHAKE(block i of X, 2 × strength, "", ""), which is SHAKE.
 *
 * `length` is L in bytes. ParallelHashXOF has none, and encodes 0 in its place.
 */
function PARALLELHASH(strength: Strength, B: number, S: CheckedInput, length?: number): AnyPlan {
  const root = cachedCSHAKE(strength, 'ParallelHash', S).absorb([leftEncode(B)]);
  const scheme: TreeScheme = {
    leaf: SHAKE(strength).start,
    leafSize: B,
    digestLength: (2 * strength) / 8,
    headSize: 0,
    beforeLeaves: EMPTY,
    afterLeaves: (count) => [[rightEncode(count), rightEncode(8 * (length ?? 0))], CSHAKE_SUFFIX],
  };
  return new Plan(new TreeMode(scheme, root.start.copy()), root.prefix).withOutputLength(length);
}

function checkOptions(
  caller: string,
  options: unknown,
  inputs: readonly unknown[],
): { B: number; S: CheckedInput } {
  const given = readOptions(caller, options, ['blockSize', 'customization'], inputs);
  return {
    B: checkInteger(caller, 'blockSize', given.blockSize, 1, MAX_TOTAL),
    S: checkOptionalInput(caller, 'customization', given.customization),
  };
}

function defineParallelHash(family: 'parallelhash' | 'parallelhashxof', strength: Strength): Algorithm {
  return defineHash({
    params: derivedParams(family, strength),
    hashesLength: family === 'parallelhash',
    checkOptions,
    plan: ({ options: { B, S }, length }) => PARALLELHASH(strength, B, S, length),
  });
}

/** ParallelHash128 (SP 800-185), whose blocks go through SIMD, and through threads with `absorbParallel`. */
export const parallelhash128: ParallelHash = /* @__PURE__ */ defineParallelHash('parallelhash', 128);

/** ParallelHash256 (SP 800-185), whose blocks go through SIMD, and through threads with `absorbParallel`. */
export const parallelhash256: ParallelHash = /* @__PURE__ */ defineParallelHash('parallelhash', 256);

/** ParallelHashXOF128 (SP 800-185). */
export const parallelhashxof128: ParallelHashXof = /* @__PURE__ */ defineParallelHash('parallelhashxof', 128);

/** ParallelHashXOF256 (SP 800-185). */
export const parallelhashxof256: ParallelHashXof = /* @__PURE__ */ defineParallelHash('parallelhashxof', 256);
