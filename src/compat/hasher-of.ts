import { type Absorbing, wipe } from '../index';
import { Hasher } from '../machine/hasher';
import { openForBytes } from '../sponge/value';

/** A hasher that starts where `s` is. `s` stays as it is. */
export function hasherOf(s: Absorbing): Hasher {
  return Hasher.from(openForBytes('absorb', s));
}

/** The same for a keyed sponge that nothing else holds, and so no user could wipe. */
export function hasherInPlaceOf(s: Absorbing): Hasher {
  const hasher = hasherOf(s);
  wipe(s);
  return hasher;
}
