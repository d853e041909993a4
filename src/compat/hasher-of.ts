import { unwrapForBytes, unwrapToWipe } from '../core/sponge/value';
import type { Absorbing } from '../index';
import { Hasher } from './hasher';

/** A hasher that starts where `s` is. `s` stays as it is. */
export function hasherOf(s: Absorbing): Hasher {
  return Hasher.from(unwrapForBytes('absorb', s).copy());
}

/** The same for a keyed sponge that nothing else holds. The hasher takes over its state, so that no copy of the key is left. */
export function hasherInPlaceOf(s: Absorbing): Hasher {
  return Hasher.from(unwrapToWipe('absorb', s));
}
