// How values compare and print. Their states are private, so deep equality compares a fingerprint: a hash of everything
// that decides a value's future output. It has a secret salt, so that whoever finds one in a log cannot test keys against it.
import { ByteArray, type Bytes } from '../bytes/arrays';
import { type Pieces, sizeOf } from '../bytes/pieces';
import { zero } from '../bytes/secrets';
import { forEachChunk } from '../bytes/utf8';
import { cached } from '../cache';
import { KeccakMode } from './modes/keccak';
import { type Immutable, serializeMode } from './modes/mode';
import type { SpongeState } from './state';
import { trailerPieces } from './trailer';

let secretSalt: Uint8Array | undefined;

const valueIds = /* @__PURE__ */ new WeakMap<object, number>();
let nextId = 0;

/** A value whose state is in a private field. */
interface Opaque {
  toJSON(): object;
  equalityTag(): string;
}

/** Makes logs show the `toJSON` of a class's values, and makes deep equality compare their `equalityTag`. */
export function opaque<Class extends { prototype: Opaque }>(Class: Class): Class {
  const { toJSON, equalityTag } = Class.prototype;
  Object.defineProperties(Class.prototype, {
    // Deep equality cannot see a private field, but it does compare this tag. A tag also keeps reactive frameworks from
    // wrapping the value in a proxy, through which private fields cannot be read.
    [Symbol.toStringTag]: { get: equalityTag },
    [Symbol.for('nodejs.util.inspect.custom')]: { value: toJSON },
  });
  return Class;
}

/** The fingerprint of `value` under the secret salt. With no Web Crypto to make that, each value gets a number of its own. */
export function saltedFingerprint(value: object, fingerprint: (salt: Uint8Array) => string): string {
  secretSalt ??= globalThis.crypto?.getRandomValues?.(new ByteArray(16));
  // The random part tells the values of two installed copies apart.
  return secretSalt ? fingerprint(secretSalt) : `${cached(valueIds, value, () => nextId++ + Math.random())}`;
}

/** Two sponges share this exactly if they behave alike. With an empty `salt` it lets anyone test guesses of a key, so never show that one. */
export function spongeFingerprint(state: Immutable<SpongeState>, salt: Uint8Array): string {
  const trailer = trailerPieces(state.trailer);
  // What may be secret stays out of this string, which cannot be zeroed.
  const publicPart = JSON.stringify({ ...state, mode: 0, bits: 0, trailer: sizeOf(trailer) });
  const states = serializeMode(state.mode, state.phase === 'absorbing', state.params.width);
  return fingerprintOf([salt, publicPart, ...trailer], [ByteArray.of(state.bits), states]);
}

/** 128 bits of SHAKE128 over `pieces` and then `copies`, which it zeroes. The testing kit does not see this hash. */
export function fingerprintOf(pieces: Pieces, copies: readonly Bytes[]): string {
  const shake = KeccakMode.atZero(168, 24, 0x1f);
  for (const piece of [...pieces, ...copies]) forEachChunk(piece, (bytes) => shake.absorb(bytes));
  shake.pad(0, 0);
  const fingerprint = shake.words.slice(0, 4).join();
  shake.wipe();
  copies.forEach(zero);
  return fingerprint;
}
