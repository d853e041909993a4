// TurboSHAKE: RFC 9861, section 2.
import type { Bytes } from '../bytes/arrays';
import type { Input } from '../bytes/input';
import { readOptions } from '../bytes/options';
import { checkSuffix } from '../keccak/padding';
import { KeccakMode } from '../sponge/modes/keccak';
import type { Params } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { defineHash, type Strength } from './define';
import { rateAt } from './fips202';
import { Plan } from './plan';

/** The options of TurboSHAKE. */
export interface TurboShakeOptions {
  /** D, the domain separation byte, from 0x01 to 0x7f. The default is 0x1f. KT uses 0x06, 0x07 and 0x0b, so avoid those. */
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
export function TurboSHAKE(strength: Strength, D: number): Plan {
  return new Plan(KeccakMode.atZero(rateAt(strength), TURBO_ROUNDS, D));
}

function checkDomain(caller: string, options: unknown, inputs: readonly unknown[]): number {
  const { domain = 0x1f } = readOptions(caller, options, ['domain'], inputs);
  return checkSuffix(caller, domain, 'domain');
}

function defineTurboShake(strength: Strength): TurboShake {
  return defineHash({
    params: { name: `turboshake${strength}`, width: 1600, rate: rateAt(strength), rounds: TURBO_ROUNDS },
    checkOptions: checkDomain,
    plan: ({ options: D }) => TurboSHAKE(strength, D),
  });
}

/** TurboSHAKE128 (RFC 9861). */
export const turboshake128: TurboShake = /* @__PURE__ */ defineTurboShake(128);

/** TurboSHAKE256 (RFC 9861). */
export const turboshake256: TurboShake = /* @__PURE__ */ defineTurboShake(256);
