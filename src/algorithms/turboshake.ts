// TurboSHAKE: RFC 9861, section 2.
import { type Bytes, checkInput, type Input } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { checkLength } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { define, type Definition, hashWith, startOf } from '../sponge/definition';
import { checkSuffix } from '../sponge/padding';
import type { Absorbing, Params } from '../sponge/types';
import { algorithm, familyParams, type Strength } from './algorithm';

/** The options of TurboSHAKE. */
export interface TurboShakeOptions {
  /** D, the domain separation byte, from 0x01 to 0x7f. The default is 0x1f. */
  readonly domain?: number | undefined;
}

/** SHAKE with half the rounds, and so about twice the speed. */
export interface TurboShake {
  (data: Input, length: number, options?: TurboShakeOptions): Bytes;
  readonly params: Params;
  /** A sponge that has taken no input. */
  readonly sponge: (options?: TurboShakeOptions) => Absorbing;
}

/** The rounds in each permutation of TurboSHAKE and KT. */
export const TURBO_ROUNDS = 12;

/** TurboSHAKE(M, D, L) is the sponge on Keccak-p[1600, 12] whose padding starts with the byte D. */
export function defineTurboShake(strength: Strength, domain: number): Definition {
  return define(`turboshake${strength}`, strength, domain, TURBO_ROUNDS);
}

function turboShake(strength: Strength): TurboShake {
  const name = `turboshake${strength}`;
  const definitions: Definition[] = [];
  function definitionFor(caller: string, options: unknown, data?: unknown): Definition {
    const { domain = 0x1f } = readOptionsBeside(caller, options, ['domain'], data);
    const checked = checkSuffix(caller, domain, 'domain');
    return (definitions[checked] ??= defineTurboShake(strength, checked));
  }
  function hash(data: Input, length: number, options?: TurboShakeOptions): Bytes {
    refuseExtraOptions(name, arguments, 3);
    return hashWith(
      definitionFor(name, options, data),
      checkInput(name, 'data', data),
      checkLength(name, length),
    );
  }
  function sponge(options?: TurboShakeOptions): Absorbing {
    refuseExtraOptions(`${name}.sponge`, arguments, 1);
    return startOf(definitionFor(`${name}.sponge`, options));
  }
  return algorithm(hash, familyParams(name, strength, { rounds: TURBO_ROUNDS }), sponge);
}

/** TurboSHAKE128 (RFC 9861). */
export const turboshake128: TurboShake = /* @__PURE__ */ turboShake(128);

/** TurboSHAKE256 (RFC 9861). */
export const turboshake256: TurboShake = /* @__PURE__ */ turboShake(256);
