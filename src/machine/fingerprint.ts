// What deep equality compares. It is a hash of all that decides a value's future, under a secret salt, so that
// whoever reads one in a log cannot try messages or keys against it.
import { ByteArray } from '../bytes/input';
import { EMPTY } from '../bytes/slices';
import { copyOf } from '../bytes/utf8';
import { remembered } from '../cache/remembered';
import { shapeOf } from '../kernel/state';
import { PlainEngine } from './engines/plain';
import type { Remains } from './parts';
import { linksOf } from './trailer';

// Copies of the library in one realm share the salt, so that their values compare too.
const SALT: unique symbol = /* @__PURE__ */ Symbol.for('keccak-sponge.salt');
let salt: Uint8Array | undefined;

const labels = /* @__PURE__ */ new WeakMap<object, string>();
let labelCount = 0;

/** What the tag of `value` shows. With no Web Crypto there is no secret salt, so it is a label of that value alone. */
export function markOf(value: object, parts: Remains): string {
  if ((salt ??= sharedSalt())) return fingerprintOf(parts, salt);
  // The random part tells copies of the library apart.
  return remembered(labels, value, () => `${labelCount++}-${Math.random()}`);
}

/** 128 bits that two values share just if they behave alike. With no `secret`, they must never be shown. */
export function fingerprintOf(parts: Remains, secret: Uint8Array = EMPTY): string {
  const { engine, bits, trailer } = parts;
  const shake = new PlainEngine(shapeOf(168, 24, 0x1f));
  const take = (bytes: Uint8Array): void => shake.absorb(bytes);
  take(secret);
  take(
    copyOf(
      JSON.stringify([parts.phase, parts.params, parts.position, parts.grain, parts.bitCount, trailer?.size]),
    ),
  );
  // Padding ends the text, and takes the partial byte with no copy of it.
  shake.pad(bits, parts.bitCount);
  linksOf(trailer).forEach(take);
  // An engine that version 1.0.0 made cannot show itself.
  engine?.show?.(take, parts.phase === 'absorbing');
  shake.pad(0, 0);
  const fingerprint = shake.words.slice(0, 4).map((word) => (word >>> 0).toString(16).padStart(8, '0'));
  shake.wipe();
  return fingerprint.join('');
}

function sharedSalt(): Uint8Array | undefined {
  const fresh = new ByteArray(16);
  try {
    crypto.getRandomValues(fresh);
  } catch {
    return undefined;
  }
  // This fails, and changes nothing, if there is one already or the global object is frozen.
  Reflect.defineProperty(globalThis, SALT, { value: fresh });
  return (globalThis as { [SALT]?: Uint8Array })[SALT] ?? fresh;
}
