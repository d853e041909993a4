import type { State } from 'fp-ts/lib/State.js';
import { ByteArray } from '../core/bytes/arrays';
import { checkBytes } from '../core/bytes/input';
import { checkInteger, checkLength } from '../core/bytes/numbers';
import { readOptions, refuseExtraArguments, refuseExtraOptions } from '../core/bytes/options';
import * as core from '../index';
import type {
  Absorbing,
  Bytes,
  BytesLike,
  Duplex,
  DuplexingOptions,
  Input,
  Sponge,
  Squeezing,
} from '../index';
import { snapshot, swap } from './adapt';

/**
 * Ends the input. It takes nothing but the sponge, so it is the root entry's `pad`.
 *
 * @example
 * const [bytes, rest] = pipe(shake128.sponge(), absorb('abc'), pad, squeeze(32));
 */
export const pad: (s: Absorbing) => Squeezing = core.pad;

/**
 * The next `length` bytes of output, in fp-ts's order: `[bytes, sponge]`.
 *
 * @example
 * const keys = sequenceS(State.Apply)({ enc: squeeze(32), iv: squeeze(12) });
 * const [{ enc, iv }, rest] = pipe(shake256.sponge(), absorb(secret), pad, keys);
 */
export function squeeze(length: number): State<Squeezing, Bytes> {
  refuseExtraArguments('squeeze', arguments, 1);
  checkLength('squeeze', length);
  return (s) => swap(core.squeeze(s, length));
}

/**
 * Pads if need be, and returns the output. `length` is needed just where the output has no end.
 *
 * @example
 * pipe(shake128.sponge(), absorb('abc'), digest(32)); // shake128('abc', 32)
 */
export function digest(length?: number): (s: Sponge) => Bytes {
  refuseExtraArguments('digest', arguments, 1);
  if (length !== undefined) checkLength('digest', length);
  return (s) => core.digest(s, length);
}

/**
 * Whether the sponge's digest is `tag`, compared in constant time.
 *
 * @example
 * const isAuthentic = pipe(kmac256.sponge(key, 32), absorb(message), verify(tag));
 */
export function verify(tag: BytesLike): (s: Sponge) => boolean {
  refuseExtraOptions('verify', arguments, 1);
  const kept = new ByteArray(checkBytes('verify', 'tag', tag));
  return (s) => core.verify(s, kept);
}

/**
 * One call of a duplex object, in fp-ts's order: `[bytes, duplex]`.
 *
 * @example
 * const exchange = pipe(duplexing(key, 0), State.chain(() => duplexing(nonce, 32)));
 * const [bytes, next] = exchange(duplex({ rate: 136 }));
 */
export function duplexing(data: Input, length: number, options?: DuplexingOptions): State<Duplex, Bytes> {
  refuseExtraOptions('duplexing', arguments, 3);
  const kept = snapshot('duplexing', data);
  checkLength('duplexing', length);
  const given = readOptions('duplexing', options, ['suffix']).suffix;
  const suffix = given === undefined ? undefined : checkInteger('duplexing', 'suffix', given, 0x01, 0x7f);
  return (d) => swap(core.duplexing(d, kept, length, { suffix }));
}
