import { ByteArray, type Bytes, checkInput, type Input } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { byteLengthOf } from '../bytes/utf8';
import { checkSuffix } from '../encoding/padding';
import { checkInteger } from '../errors/numbers';
import { readOptions, refuseExtraOptions } from '../errors/options';
import { paramsOf } from '../machine/params';
import { freshDraft, stepped } from '../machine/parts';
import * as steps from '../machine/squeezing';
import { type DuplexOptions, engineFrom } from './keccak-sponge';
import type { Duplex } from './types';
import { open, seal } from './value';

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
  const [engine, width] = engineFrom(
    'duplex',
    readOptions('duplex', options, ['rate', 'rounds', 'width', 'state']),
    1,
  );
  const { rate, rounds } = engine.shape;
  return seal<'duplexing'>(
    freshDraft(paramsOf({ name: 'duplex', width, rate, rounds }), engine, 'bytes', 'duplexing'),
  );
}

/** Pads `data`, which is shorter than the rate, to one block, permutes, and returns up to `rate` bytes. */
export function duplexing(
  d: Duplex,
  data: Input,
  length: number,
  options?: DuplexingOptions,
): readonly [Duplex, Bytes] {
  refuseExtraOptions('duplexing', arguments, 4);
  const suffix = checkSuffix('duplexing', readOptionsBeside('duplexing', options, ['suffix'], data).suffix);
  const parts = open('duplexing', d, 'duplexing', 'd');
  const { rate } = parts.params;
  const message = checkInput('duplexing', 'data', data);
  checkInteger('duplexing', "data's length", byteLengthOf(message), 0, rate - 1);
  const output = new ByteArray(checkInteger('duplexing', 'length', length, 0, rate));
  return [seal<'duplexing'>(stepped('duplexing', parts, steps.duplex, [message, suffix, output])), output];
}
