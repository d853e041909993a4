import { absorbBits, type Absorbing, concat, digest, pad, squeeze } from '../index';
import { algorithmNamed } from './algorithm-names';
import type { Settings } from './catalogue';

/** All that decides a digest but the message. It is plain data, so that it can be sent to a worker. */
export interface Recipe {
  readonly algorithm: string;
  readonly settings: Settings;
  readonly length: number;
  /** For SHA-3: the digest is followed by that of legacy Keccak, from the same reading of the message. */
  readonly withLegacy?: boolean;
}

// A multiple of 3, so that the base64 of the pieces can be joined.
const PIECE_SIZE = 3 << 14;

// SHA3(M) is Keccak(M ‖ 01): FIPS 202, section 6.1.
const SHA3_DOMAIN_BITS = Uint8Array.of(0b10);

const starts = new WeakMap<Recipe, Absorbing>();

/** The sponge that takes the message. A key is absorbed once, however many files there are. */
export function startOf(recipe: Recipe): Absorbing {
  let start = starts.get(recipe);
  if (start === undefined) {
    const name = recipe.withLegacy ? recipe.algorithm.replace('sha3', 'keccak') : recipe.algorithm;
    starts.set(recipe, (start = algorithmNamed(name).start(recipe.settings, recipe.length)));
  }
  return start;
}

/** The output of a sponge that has taken the message. A long one is made piece by piece, as it is read. */
export function outputOf(recipe: Recipe, s: Absorbing): Iterable<Uint8Array> {
  if (recipe.withLegacy) return [concat(digest(absorbBits(s, SHA3_DOMAIN_BITS, 2)), digest(s))];
  return recipe.length <= PIECE_SIZE ? [digest(s, recipe.length)] : piecesOf(s, recipe.length);
}

function* piecesOf(s: Absorbing, length: number): Generator<Uint8Array> {
  for (let rest = pad(s), piece; rest.position < length; yield piece) {
    [rest, piece] = squeeze(rest, Math.min(PIECE_SIZE, length - rest.position));
  }
}
