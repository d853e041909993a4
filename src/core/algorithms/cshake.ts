// cSHAKE: SP 800-185, section 3.
import type { Bytes } from '../bytes/arrays';
import type { CheckedInput, Input } from '../bytes/input';
import { readOptions } from '../bytes/options';
import { followedBy } from '../bytes/pieces';
import { bytepad, encodeString } from '../keccak/encoders';
import type { Params } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { checkOptionalInput, type CustomizationOptions, defineHash, type Strength } from './define';
import { KECCAK, rateAt, SHAKE } from './fips202';
import { Plan } from './plan';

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

/** cSHAKE(X, L, N, S) = KECCAK[2 × strength](bytepad(encode_string(N) ‖ encode_string(S), rate) ‖ X ‖ 00, L), or SHAKE(X, L). */
function cSHAKE(strength: Strength, N: CheckedInput, S: CheckedInput): Plan {
  if (N.length === 0 && S.length === 0) return SHAKE(strength);
  const strings = followedBy(encodeString(N), encodeString(S));
  return KECCAK(2 * strength, CSHAKE_SUFFIX).absorb(bytepad(strings, rateAt(strength)));
}

const afterFirstBlock: Record<Strength, Record<string, Plan | undefined>> = { 128: {}, 256: {} };

/**
 * cSHAKE, for the functions that NIST builds on it. With no customization, the first block is a public constant. So the state
 * after it is cached, which saves one of a short KMAC's three permutations.
 */
export function cachedCSHAKE(
  strength: Strength,
  N: 'KMAC' | 'TupleHash' | 'ParallelHash',
  S: CheckedInput,
): Plan {
  if (S.length > 0) return cSHAKE(strength, N, S);
  return (afterFirstBlock[strength][N] ??= new Plan(cSHAKE(strength, N, S).afterPrefix()));
}

/** The params that KMAC, TupleHash and ParallelHash share, as functions derived from cSHAKE. */
export function derivedParams(family: string, strength: Strength): Params {
  return { name: family + strength, width: 1600, rate: rateAt(strength), rounds: 24, suffix: CSHAKE_SUFFIX };
}

function checkStrings(
  caller: string,
  options: unknown,
  inputs: readonly unknown[],
): { N: CheckedInput; S: CheckedInput } {
  const given = readOptions(caller, options, ['functionName', 'customization'], inputs);
  return {
    N: checkOptionalInput(caller, 'functionName', given.functionName),
    S: checkOptionalInput(caller, 'customization', given.customization),
  };
}

function defineCshake(strength: Strength): Cshake {
  return defineHash({
    params: { name: `cshake${strength}`, width: 1600, rate: rateAt(strength), rounds: 24 },
    checkOptions: checkStrings,
    plan: ({ options: { N, S } }) => cSHAKE(strength, N, S),
  });
}

/** cSHAKE128 (SP 800-185): SHAKE128 with a customization string. */
export const cshake128: Cshake = /* @__PURE__ */ defineCshake(128);

/** cSHAKE256 (SP 800-185): SHAKE256 with a customization string. */
export const cshake256: Cshake = /* @__PURE__ */ defineCshake(256);
