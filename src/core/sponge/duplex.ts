// The duplex construction, in which each call absorbs one padded block and reads from the next.
import { extractBytes } from '../backend/word-state';
import { ByteArray, type Bytes } from '../bytes/arrays';
import { checkInput, type Input } from '../bytes/input';
import { checkInteger } from '../bytes/numbers';
import { readOptions, refuseExtraOptions } from '../bytes/options';
import { byteLengthOf } from '../bytes/utf8';
import { checkSuffix } from '../keccak/padding';
import { type DuplexOptions, keccakFromOptions } from './keccak-sponge';
import type { KeccakMode } from './modes/keccak';
import { observer } from './observer';
import { paramsOf } from './params';
import { absorbMessage, changedCopy, SpongeState } from './state';
import type { Duplex } from './types';
import { unwrap, wrap } from './value';

/** The options of {@link duplexing}. */
export interface DuplexingOptions {
  /** This call's domain bits, with the first padding bit above them, from 0x01, the default, to 0x7f. */
  readonly suffix?: number | undefined;
}

/**
 * The duplex construction of Bertoni, Daemen, Peeters and Van Assche. Alone it is no authenticated encryption,
 * and it is not STROBE.
 */
export function duplex(options: DuplexOptions): Duplex {
  refuseExtraOptions('duplex', arguments, 1);
  const given = readOptions('duplex', options, ['rate', 'rounds', 'width', 'state']);
  const [keccak, width] = keccakFromOptions('duplex', given, 0x01);
  const params = paramsOf({ name: 'duplex', width, rate: keccak.rate, rounds: keccak.rounds });
  return wrap<'duplexing'>(new SpongeState(params, keccak, 'bytes', 'duplexing'));
}

/** Pads `data`, which is shorter than the rate, to one block, permutes, and returns up to `rate` bytes. */
export function duplexing(
  d: Duplex,
  data: Input,
  length: number,
  options?: DuplexingOptions,
): readonly [Duplex, Bytes] {
  refuseExtraOptions('duplexing', arguments, 4);
  const suffix = checkSuffix('duplexing', readOptions('duplexing', options, ['suffix'], [data]).suffix);
  const state = unwrap('duplexing', d, 'duplexing', 'd');
  const { name, rate } = state.params;
  const message = checkInput('duplexing', 'data', data);
  checkInteger('duplexing', "data's length", byteLengthOf(message), 0, rate - 1);
  const output = new ByteArray(checkInteger('duplexing', 'length', length, 0, rate));
  const next = changedCopy(state, (copy) => {
    const keccak = copy.mode as KeccakMode;
    absorbMessage('duplexing', copy, message);
    keccak.pad(0, 0, undefined, suffix);
    // Unlike `squeeze`, this leaves the offset at 0, where the next call absorbs.
    extractBytes(keccak, 0, output);
    observer?.padded(keccak);
    observer?.squeezed(keccak, name, output);
  });
  return [wrap<'duplexing'>(next), output];
}
