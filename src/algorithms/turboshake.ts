// TurboSHAKE: RFC 9861, section 2.
import type { Bytes, Input } from '../bytes/input';
import type { Params } from '../machine/params';
import { keccakSponge, type BarePlan } from '../plan/plan';
import type { Absorbing } from '../sponge/types';
import { rateAt } from './keccak';
import { xofWithOptions } from './shells/optioned';
import { readDomain } from './shells/options';
import type { Strength } from './types';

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
export function TurboSHAKE(n: Strength, D: number): BarePlan {
  return keccakSponge(rateAt(n), TURBO_ROUNDS, D);
}

const FAMILY = { define: TurboSHAKE, read: readDomain, rounds: TURBO_ROUNDS };

/** TurboSHAKE128 (RFC 9861). */
export const turboshake128: TurboShake = /* @__PURE__ */ xofWithOptions('turboshake', 128, FAMILY);

/** TurboSHAKE256 (RFC 9861). */
export const turboshake256: TurboShake = /* @__PURE__ */ xofWithOptions('turboshake', 256, FAMILY);
