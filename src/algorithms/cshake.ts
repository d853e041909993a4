// cSHAKE: SP 800-185, section 3.
import { type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { rightEncodeBits } from '../encoding/integers';
import { bytepadStrings } from '../encoding/strings';
import { checkLength } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { absorbAll } from '../sponge/absorb';
import { define, type Definition, startOf } from '../sponge/definition';
import { digestAfter } from '../sponge/digest';
import { asAlgorithm, withOutputLength, withTrailer } from '../sponge/modifiers';
import type { Absorbing, Params } from '../sponge/types';
import { handOver } from '../sponge/wipe';
import {
  algorithm,
  type CustomizationOptions,
  familyParams,
  optionalInput,
  type Strength,
} from './algorithm';
import { SHAKE_SUFFIX } from './shake';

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

const KECCAK: Record<Strength, Definition> = {
  128: /* @__PURE__ */ define('cshake128', 128, CSHAKE_SUFFIX),
  256: /* @__PURE__ */ define('cshake256', 256, CSHAKE_SUFFIX),
};

/** cSHAKE(X, L, N, S) = KECCAK(bytepad(encode_string(N) ‖ encode_string(S), rate) ‖ X ‖ 00, L), before X. */
function cshakeSponge(strength: Strength, functionName: Message, customization: Message): Absorbing {
  if (functionName.length + customization.length === 0)
    return startOf(define('shake', strength, SHAKE_SUFFIX));
  const start = startOf(KECCAK[strength]);
  return absorbAll(start, bytepadStrings([functionName, customization], start.params.rate));
}

/** Lends a sponge to `use`, which must not keep it. */
export type Lender = <T>(strength: Strength, customization: Message, use: (start: Absorbing) => T) => T;

/** Lends {@link cshakeSponge} for one function name. With no customization that is a constant, which is kept. */
export function cshakeNamed(functionName: string): Lender {
  const plain: Partial<Record<Strength, Absorbing>> = {};
  return (strength, customization, use) =>
    customization.length > 0
      ? handOver(cshakeSponge(strength, functionName, customization), use)
      : use((plain[strength] ??= cshakeSponge(strength, functionName, '')));
}

/** Ends the input with right_encode(L), and the output at L. With no `length` it is an XOF, whose L is 0. */
export function withBoundLength(s: Absorbing, length: number | undefined): Absorbing {
  const bound = withTrailer(s, rightEncodeBits(length ?? 0));
  return length === undefined ? bound : handOver(bound, (endless) => withOutputLength(endless, length));
}

function cshake(strength: Strength): Cshake {
  const name = `cshake${strength}`;
  function start(caller: string, options: unknown, data?: Message): Absorbing {
    const { functionName, customization } = readOptionsBeside(
      caller,
      options,
      ['functionName', 'customization'],
      data,
    );
    const n = optionalInput(caller, 'functionName', functionName);
    return cshakeSponge(strength, n, optionalInput(caller, 'customization', customization));
  }
  function hash(data: Input, length: number, options?: CshakeOptions): Bytes {
    refuseExtraOptions(name, arguments, 3);
    const [message, size] = [checkInput(name, 'data', data), checkLength(name, length)];
    return handOver(start(name, options, message), (s) => digestAfter(name, s, [message], size));
  }
  function sponge(options?: CshakeOptions): Absorbing {
    refuseExtraOptions(`${name}.sponge`, arguments, 1);
    return handOver(start(`${name}.sponge`, options), (s) => asAlgorithm(name, s));
  }
  return algorithm(hash, familyParams(name, strength, {}), sponge);
}

/** cSHAKE128 (SP 800-185): SHAKE128 with a customization string. */
export const cshake128: Cshake = /* @__PURE__ */ cshake(128);

/** cSHAKE256 (SP 800-185): SHAKE256 with a customization string. */
export const cshake256: Cshake = /* @__PURE__ */ cshake(256);
