import { DEFAULT_BLOCK_SIZE, type Settings } from '../core/algorithms/catalogue';
import { unframed } from '../core/sponge/operations';
import { absorb, type Absorbing, digest, leftEncode, pad, squeeze } from '../index';
import { algorithmNamed } from './algorithms';

/** All that decides a digest but the message. It is plain data, so that it can be sent to a worker. */
export interface Recipe {
  readonly algorithm: string;
  readonly settings: Settings;
  readonly length: number;
}

/** A digest in lower-case hex, or in pieces, of which all but the last are a multiple of 3 bytes long. */
export type Digest = string | Iterable<Uint8Array>;

// A multiple of 3, so that the base64 of the pieces can be joined.
const PIECE_SIZE = 3 << 14;

const starts = new WeakMap<Recipe, Absorbing>();

/** The sponge that takes the message. A key is absorbed once, however many files there are. */
export function startOf(recipe: Recipe): Absorbing {
  if (!starts.has(recipe)) {
    const { name, start, isTuple } = algorithmNamed(recipe.algorithm);
    const blockSize = recipe.settings.blockSize ?? DEFAULT_BLOCK_SIZE;
    const s = start({ ...recipe.settings, blockSize }, recipe.length);
    // A file comes in chunks, so even a tuple hash must take plain bytes.
    starts.set(recipe, isTuple ? unframed(name, s) : s);
  }
  return starts.get(recipe) as Absorbing;
}

/** Whether a file is the one item of a tuple, so that its size is hashed first. */
export function isTuple(recipe: Recipe): boolean {
  return algorithmNamed(recipe.algorithm).isTuple === true;
}

/** The sponge that takes the bytes of a file of this size. */
export function startOfFile(recipe: Recipe, size: number): Absorbing {
  return isTuple(recipe) ? absorb(startOf(recipe), leftEncode(8n * BigInt(size))) : startOf(recipe);
}

/** The output of a sponge that has taken the message. A long one is made piece by piece, as it is read. */
export function outputOf(recipe: Recipe, s: Absorbing): Digest {
  return recipe.length <= PIECE_SIZE ? [digest(s, recipe.length)] : piecesOf(s, recipe.length);
}

function* piecesOf(s: Absorbing, length: number): Generator<Uint8Array> {
  for (let rest = pad(s), piece; rest.position < length; yield piece) {
    [rest, piece] = squeeze(rest, Math.min(PIECE_SIZE, length - rest.position));
  }
}
