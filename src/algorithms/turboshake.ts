// TurboSHAKE: RFC 9861, section 2.
import type { Bytes, Input } from '../bytes/input';
import type { Params } from '../machine/params';
import { keccakSponge, type BarePlan } from '../plan/plan';
import type { Absorbing } from '../sponge/types';
import { rateAt } from './keccak';
import { xofWith } from './shells/optioned';
import { DOMAIN } from './shells/options';
import type { Strength } from './types';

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

/** TurboSHAKE(M, D, L) is the sponge on Keccak-p[1600, 12] whose padding starts with the byte D. */
export function TurboSHAKE(n: Strength, D: number): BarePlan {
  return keccakSponge(rateAt(n), 12, D);
}

/** TurboSHAKE128 (RFC 9861). */
export const turboshake128: TurboShake = /* @__PURE__ */ xofWith(DOMAIN, 'turboshake', 128, TurboSHAKE);

/** TurboSHAKE256 (RFC 9861). */
export const turboshake256: TurboShake = /* @__PURE__ */ xofWith(DOMAIN, 'turboshake', 256, TurboSHAKE);
