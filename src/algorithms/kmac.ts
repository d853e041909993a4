// KMAC and KMACXOF: SP 800-185, section 4.
import { type Bytes, checkInput, type Input } from '../bytes/input';
import { rightEncodeBits } from '../encoding/integers';
import { bytepadStrings } from '../encoding/strings';
import { checkLength } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { absorbAll } from '../sponge/absorb';
import { rateAt } from '../sponge/definition';
import { digestAfter } from '../sponge/digest';
import { asAlgorithm, checkOutputLength } from '../sponge/modifiers';
import type { Absorbing, Params } from '../sponge/types';
import { handOver } from '../sponge/wipe';
import {
  algorithm,
  customizationOf,
  type CustomizationOptions,
  familyParams,
  type Strength,
} from './algorithm';
import { CSHAKE_SUFFIX, cshakeNamed, withBoundLength } from './cshake';

/** A MAC and key derivation function. The length is bound: outputs of two lengths are unrelated. */
export interface Kmac {
  (key: Input, data: Input, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that has absorbed the key. It is as secret as the key. */
  readonly sponge: (key: Input, length: number, options?: CustomizationOptions) => Absorbing;
}

/** KMAC with an endless output: a shorter output is the start of a longer one. */
export interface KmacXof {
  (key: Input, data: Input, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that has absorbed the key. It is as secret as the key. */
  readonly sponge: (key: Input, options?: CustomizationOptions) => Absorbing;
}

const cshakeKmac = /* @__PURE__ */ cshakeNamed('KMAC');

/** KMAC(K, X, L, S) = cSHAKE(bytepad(encode_string(K), rate) ‖ X ‖ right_encode(L), L, "KMAC", S). An XOF's L is 0. */
function oneCall(name: string, strength: Strength, isBound: boolean): (...args: Parameters<Kmac>) => Bytes {
  return function (key, data, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const [x, size] = [checkInput(name, 'data', data), checkLength(name, length)];
    const customization = customizationOf(name, options, x, key);
    const input = bytepadStrings([checkInput(name, 'key', key)], rateAt(strength));
    input.push(x, rightEncodeBits(isBound ? size : 0));
    return cshakeKmac(strength, customization, (start) => digestAfter(name, start, input, size));
  };
}

/** The same, before X. */
function kmacSponge(
  caller: string,
  strength: Strength,
  key: unknown,
  options: unknown,
  length?: number,
): Absorbing {
  const customization = customizationOf(caller, options, undefined, key);
  const input = bytepadStrings([checkInput(caller, 'key', key)], rateAt(strength));
  const keyed = cshakeKmac(strength, customization, (start) => absorbAll(start, input));
  return handOver(keyed, (s) => withBoundLength(s, length));
}

function kmac(strength: Strength): Kmac {
  const name = `kmac${strength}`;
  const caller = `${name}.sponge`;
  function sponge(key: Input, length: number, options?: CustomizationOptions): Absorbing {
    refuseExtraOptions(caller, arguments, 3);
    const keyed = kmacSponge(caller, strength, key, options, checkOutputLength(caller, length));
    return handOver(keyed, (s) => asAlgorithm(name, s));
  }
  return algorithm(
    oneCall(name, strength, true),
    familyParams(name, strength, { suffix: CSHAKE_SUFFIX }),
    sponge,
  );
}

function kmacXof(strength: Strength): KmacXof {
  const name = `kmacxof${strength}`;
  const caller = `${name}.sponge`;
  function sponge(key: Input, options?: CustomizationOptions): Absorbing {
    refuseExtraOptions(caller, arguments, 2);
    return handOver(kmacSponge(caller, strength, key, options), (s) => asAlgorithm(name, s));
  }
  return algorithm(
    oneCall(name, strength, false),
    familyParams(name, strength, { suffix: CSHAKE_SUFFIX }),
    sponge,
  );
}

/** KMAC128 (SP 800-185). The key has any length; 128 bits of security need at least as many in it. */
export const kmac128: Kmac = /* @__PURE__ */ kmac(128);

/** KMAC256 (SP 800-185). The key has any length; 256 bits of security need at least as many in it. */
export const kmac256: Kmac = /* @__PURE__ */ kmac(256);

/** KMACXOF128 (SP 800-185): a keyed stream of any length. */
export const kmacxof128: KmacXof = /* @__PURE__ */ kmacXof(128);

/** KMACXOF256 (SP 800-185): a keyed stream of any length. */
export const kmacxof256: KmacXof = /* @__PURE__ */ kmacXof(256);
