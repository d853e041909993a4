// What deep equality compares. It is a hash of all that decides a value's future, under a secret salt, so that
// whoever reads one in a log cannot try messages or keys against it.
import { ByteArray } from '../bytes/input';
import { copyOf } from '../bytes/utf8';
import { shapeOf } from '../kernel/state';
import { PlainEngine } from './engines/plain';
import type { Remains } from './parts';
import { linksOf } from './trailer';

let salt: Uint8Array | undefined;

const labels = /* @__PURE__ */ new WeakMap<object, number>();
let labelCount = 0;

/** The fingerprint for a `toStringTag`. With no Web Crypto to salt it, each value gets a number of its own. */
export function equalityTag(value: object, parts: Remains): string | number {
  if ((salt ??= randomSalt())) return fingerprintOf(parts, salt);
  // The random part tells copies of the library apart.
  const label = labels.get(value) ?? labelCount++ + Math.random();
  labels.set(value, label);
  return label;
}

/** 128 bits that two values share just if they behave alike. With an empty `salt`, they must never be shown. */
export function fingerprintOf(parts: Remains, salt: Uint8Array): string {
  const { phase, params, position, grain, bits, bitCount, engine, trailer } = parts;
  const shake = new PlainEngine(shapeOf(168, 24, 0x1f));
  const take = (bytes: Uint8Array): void => shake.absorb(bytes);
  take(salt);
  take(copyOf(JSON.stringify([phase, params, position, grain, bitCount, trailer?.size])));
  // Padding ends the text, and takes the partial byte with no copy of it.
  shake.pad(bits, bitCount);
  linksOf(trailer).forEach(take);
  engine?.show(take, phase === 'absorbing');
  shake.pad(0, 0);
  const fingerprint = shake.words.slice(0, 4).join();
  shake.wipe();
  return fingerprint;
}

function randomSalt(): Uint8Array | undefined {
  try {
    return crypto.getRandomValues(new ByteArray(16));
  } catch {
    return undefined;
  }
}
