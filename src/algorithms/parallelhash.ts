// ParallelHash and ParallelHashXOF: SP 800-185, section 6.
import { concat } from '../bytes/concat';
import { type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { EMPTY } from '../bytes/slices';
import { leftEncode, rightEncode, rightEncodeBits } from '../encoding/integers';
import { checkInteger, checkLength, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { absorb } from '../sponge/absorb';
import { define } from '../sponge/definition';
import { digestAfter } from '../sponge/digest';
import { checkOutputLength, withOutputLength } from '../sponge/modifiers';
import { type TreeScheme, treeSponge } from '../sponge/tree';
import type { Absorbing, Params } from '../sponge/types';
import { handOver } from '../sponge/wipe';
import {
  algorithm,
  type CustomizationOptions,
  familyParams,
  optionalInput,
  type Strength,
} from './algorithm';
import { CSHAKE_SUFFIX, cshakeNamed } from './cshake';
import { SHAKE_SUFFIX } from './shake';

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

const cshakeParallelHash = /* @__PURE__ */ cshakeNamed('ParallelHash');

/**
 * ParallelHash(X, B, L, S) = cSHAKE(left_encode(B) ‖ z[0] ‖ … ‖ right_encode(n) ‖ right_encode(L), L,
 * "ParallelHash", S), where z[i] is SHAKE of block i, of twice the strength in length. This is the sponge before X.
 */
function parallelSponge(
  caller: string,
  name: string,
  strength: Strength,
  options: unknown,
  length?: number,
  data?: Message,
): Absorbing {
  const given = readOptionsBeside(caller, options, ['blockSize', 'customization'], data);
  const blockSize = checkInteger(caller, 'blockSize', given.blockSize, 1, MAX_TOTAL);
  const customization = optionalInput(caller, 'customization', given.customization);
  const scheme: TreeScheme = {
    leaf: define('shake', strength, SHAKE_SUFFIX),
    leafSize: blockSize,
    digestLength: strength / 4,
    headSize: 0,
    beforeLeaves: EMPTY,
    afterLeaves: (n) => [concat(rightEncode(n), rightEncodeBits(length ?? 0)), CSHAKE_SUFFIX],
  };
  const root = cshakeParallelHash(strength, customization, (start) => absorb(start, leftEncode(blockSize)));
  const tree = handOver(root, (s) => treeSponge(name, s, scheme, 'bits', CSHAKE_SUFFIX));
  return length === undefined ? tree : handOver(tree, (s) => withOutputLength(s, length));
}

function oneCall(
  name: string,
  strength: Strength,
  isBound: boolean,
): (...args: Parameters<ParallelHash>) => Bytes {
  return function (data, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const [message, size] = [checkInput(name, 'data', data), checkLength(name, length)];
    const tree = parallelSponge(name, name, strength, options, isBound ? size : undefined, message);
    return handOver(tree, (s) => digestAfter(name, s, [message], size));
  };
}

function parallelHash(strength: Strength): ParallelHash {
  const name = `parallelhash${strength}`;
  const caller = `${name}.sponge`;
  function sponge(length: number, options: ParallelHashOptions): Absorbing {
    refuseExtraOptions(caller, arguments, 2);
    return parallelSponge(caller, name, strength, options, checkOutputLength(caller, length));
  }
  return algorithm(
    oneCall(name, strength, true),
    familyParams(name, strength, { suffix: CSHAKE_SUFFIX }),
    sponge,
  );
}

function parallelHashXof(strength: Strength): ParallelHashXof {
  const name = `parallelhashxof${strength}`;
  const caller = `${name}.sponge`;
  function sponge(options: ParallelHashOptions): Absorbing {
    refuseExtraOptions(caller, arguments, 1);
    return parallelSponge(caller, name, strength, options);
  }
  return algorithm(
    oneCall(name, strength, false),
    familyParams(name, strength, { suffix: CSHAKE_SUFFIX }),
    sponge,
  );
}

/** ParallelHash128 (SP 800-185), whose blocks go through SIMD, and through threads with `absorbParallel`. */
export const parallelhash128: ParallelHash = /* @__PURE__ */ parallelHash(128);

/** ParallelHash256 (SP 800-185), whose blocks go through SIMD, and through threads with `absorbParallel`. */
export const parallelhash256: ParallelHash = /* @__PURE__ */ parallelHash(256);

/** ParallelHashXOF128 (SP 800-185). */
export const parallelhashxof128: ParallelHashXof = /* @__PURE__ */ parallelHashXof(128);

/** ParallelHashXOF256 (SP 800-185). */
export const parallelhashxof256: ParallelHashXof = /* @__PURE__ */ parallelHashXof(256);
