/**
 * STROBE 1.0.2, as immutable values: hashing, encryption and authentication over one running transcript. Both ends run
 * the same operations in the same order, with send and receive swapped.
 *
 * @module keccak-sponge/strobe
 */
import type { Bytes } from '../core/bytes/arrays';
import { spongeError } from '../core/bytes/errors';
import { type BytesLike, checkBytes, checkInput, type Input } from '../core/bytes/input';
import { checkChoice, checkInteger, MAX_OUTPUT } from '../core/bytes/numbers';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import { zero } from '../core/bytes/secrets';
import { copyOf } from '../core/bytes/utf8';
import { type Strobe, wrapStrobe } from '../core/sponge/strobe-value';
import { wipe } from '../index';
import { checkOperation, discardingOutput, overData, overZeros, withoutOutput } from './arguments';
import { StrobeState } from './state';

export type { Strobe };

/** The options of {@link start}. */
export interface StartOptions {
  /** The security strength in bits: 128, the default, or 256. */
  readonly strength?: 128 | 256 | undefined;
}

/** The options of an operation. */
export interface OperationOptions {
  /** Runs the operation's meta form, for framing, such as a label or a length. */
  readonly meta?: boolean | undefined;
  /** Goes on with the latest operation, which must be the same, `meta` included. The cuts then do not matter. */
  readonly more?: boolean | undefined;
}

const MIN_TAG_LENGTH = 8;

/** A new exchange under the named protocol. Until {@link key}, nothing that it gives is secret. */
export function start(protocol: Input, options?: StartOptions): Strobe {
  refuseExtraOptions('start', arguments, 2);
  const name = checkInput('start', 'protocol', protocol);
  const { strength = 128 } = readOptions('start', options, ['strength'], [name]);
  const n = checkChoice('start', 'strength', strength, [128, 256]);
  return wrapStrobe('Strobe', StrobeState.start(`strobe${n}`, n, name));
}

/** Takes data that both ends know, such as a nonce. All later output depends on it. */
export const ad: (s: Strobe, data: Input, options?: OperationOptions) => Strobe =
  /* @__PURE__ */ withoutOutput('ad');

/** Takes a key. If it is used more than once, follow it with {@link ad} of a nonce. */
export const key: (s: Strobe, data: Input, options?: OperationOptions) => Strobe =
  /* @__PURE__ */ discardingOutput(/* @__PURE__ */ overData('key'));

/** Takes data that is sent as it is. */
export const sendClr: (s: Strobe, data: Input, options?: OperationOptions) => Strobe =
  /* @__PURE__ */ withoutOutput('sendClr');

/** Takes data that came as it is. Do not trust it before a later {@link recvMac} has passed. */
export const recvClr: (s: Strobe, data: Input, options?: OperationOptions) => Strobe =
  /* @__PURE__ */ withoutOutput('recvClr');

/**
 * Zeroes `length` bytes of the state. With `strength / 8` or more, earlier states cannot be computed from later ones.
 * That protects nothing until each earlier value is wiped.
 */
export const ratchet: (s: Strobe, length: number, options?: OperationOptions) => Strobe =
  /* @__PURE__ */ discardingOutput(/* @__PURE__ */ overZeros('ratchet'));

/**
 * Gives bytes that depend on all the operations so far. **One value gives the same bytes each time**, and a short
 * output starts a long one: to bind the length, take it with a meta {@link ad} first.
 */
export const prf: (s: Strobe, length: number, options?: OperationOptions) => readonly [Strobe, Bytes] =
  /* @__PURE__ */ overZeros('prf');

/**
 * Encrypts `data`. Follow it with {@link sendMac}. A value that has encrypted other data throws `ERR_SPONGE_PHASE`: go on
 * with the value that came back, or give each fork an {@link ad} of its own.
 */
export const sendEnc: (s: Strobe, data: Input, options?: OperationOptions) => readonly [Strobe, Bytes] =
  /* @__PURE__ */ overData('sendEnc');

/** Decrypts `data`, and authenticates nothing. Neither use nor show the result before a later {@link recvMac} has passed. */
export const recvEnc: (s: Strobe, data: Input, options?: OperationOptions) => readonly [Strobe, Bytes] =
  /* @__PURE__ */ overData('recvEnc');

/** Gives a tag for all the operations so far. Use 16 bytes or more. As with {@link prf}, the length is not bound. */
export const sendMac: (s: Strobe, length: number, options?: OperationOptions) => readonly [Strobe, Bytes] =
  /* @__PURE__ */ overZeros('sendMac');

/**
 * Checks a tag in constant time. A wrong one throws `ERR_SPONGE_AUTH`, and gives no value to go on with. End the exchange
 * then: `s` still works, and each try on it is one more guess for a forger.
 *
 * @param length - What the protocol fixes, 8 or more, and never the length of the tag that came.
 */
export function recvMac(
  s: Strobe,
  tag: BytesLike,
  length: number,
  options?: Pick<OperationOptions, 'meta'>,
): Strobe {
  refuseExtraOptions('recvMac', arguments, 4);
  const given = checkBytes('recvMac', 'tag', tag);
  checkInteger('recvMac', 'length', length, MIN_TAG_LENGTH, MAX_OUTPUT);
  const run = checkOperation('recvMac', s, options, given);
  if (given.length !== length) {
    throw spongeError('AUTH', 'recvMac', `tag must have ${length} bytes, got ${given.length}`);
  }
  const differences = copyOf(given);
  const next = run(differences);
  const isRight = differences.reduce((all, byte) => all | byte) === 0;
  zero(differences);
  if (isRight) return next;
  wipe(next);
  throw spongeError('AUTH', 'recvMac', 'tag must be that of this exchange, got another');
}
