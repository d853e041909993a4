// KT128 (KangarooTwelve) and KT256: RFC 9861, section 3.
import { concat } from '../bytes/concat';
import { type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { EMPTY } from '../bytes/slices';
import { byteLengthOf } from '../bytes/utf8';
import { lengthEncode } from '../encoding/integers';
import { checkLength } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { startOf } from '../sponge/definition';
import { digestAfter } from '../sponge/digest';
import { withTrailer } from '../sponge/modifiers';
import { type TreeScheme, treeSponge } from '../sponge/tree';
import type { Absorbing, Params } from '../sponge/types';
import {
  algorithm,
  customizationOf,
  type CustomizationOptions,
  familyParams,
  type Strength,
} from './algorithm';
import { defineTurboShake, TURBO_ROUNDS } from './turboshake';

/** A tree hash on TurboSHAKE, with an endless output. It is the fastest hash here for long input. */
export interface Kt {
  (data: Input, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that has taken no input. */
  readonly sponge: (options?: CustomizationOptions) => Absorbing;
}

const CHUNK_SIZE = 8192;
const SINGLE_NODE = 0x07;
const FINAL_NODE = 0x06;
const LEAF = 0x0b;

/** The final node is S_0 ‖ 03 00⁷ ‖ CV_1 ‖ … ‖ length_encode(n − 1) ‖ FF FF, or S alone if that is one chunk. */
function kangarooScheme(strength: Strength): TreeScheme {
  const closing = Uint8Array.of(0xff, 0xff);
  return {
    leaf: defineTurboShake(strength, LEAF),
    leafSize: CHUNK_SIZE,
    digestLength: strength / 4,
    headSize: CHUNK_SIZE,
    beforeLeaves: Uint8Array.of(0x03, 0, 0, 0, 0, 0, 0, 0),
    afterLeaves: (count) =>
      count === 0 ? [EMPTY, SINGLE_NODE] : [concat(lengthEncode(count), closing), FINAL_NODE],
  };
}

/** The input of the tree is S = M ‖ C ‖ length_encode(|C|). */
function kt(strength: Strength): Kt {
  const name = `kt${strength}`;
  const tree = treeSponge(
    name,
    startOf(defineTurboShake(strength, FINAL_NODE)),
    kangarooScheme(strength),
    'bytes',
  );
  const encodedLength = (customization: Message): Bytes => lengthEncode(byteLengthOf(customization));
  function hash(data: Input, length: number, options?: CustomizationOptions): Bytes {
    refuseExtraOptions(name, arguments, 3);
    const customization = customizationOf(name, options, data);
    const [message, size] = [checkInput(name, 'data', data), checkLength(name, length)];
    return digestAfter(name, tree, [message, customization, encodedLength(customization)], size);
  }
  function sponge(options?: CustomizationOptions): Absorbing {
    refuseExtraOptions(`${name}.sponge`, arguments, 1);
    const customization = customizationOf(`${name}.sponge`, options);
    return withTrailer(withTrailer(tree, encodedLength(customization)), customization);
  }
  return algorithm(
    hash,
    familyParams(name, strength, { rounds: TURBO_ROUNDS, leafSize: CHUNK_SIZE }),
    sponge,
  );
}

/** KT128 (RFC 9861), whose leaves go through SIMD, and through threads with `absorbParallel`. */
export const kt128: Kt = /* @__PURE__ */ kt(128);

/** KT256 (RFC 9861), whose leaves go through SIMD, and through threads with `absorbParallel`. */
export const kt256: Kt = /* @__PURE__ */ kt(256);
