import { EMPTY } from '../bytes/slices';
import { zeroingAfter } from '../bytes/zero';
import { checkSuffix } from '../encoding/padding';
import { checkInteger } from '../errors/numbers';
import { readOptions, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import type { PlainEngine } from '../machine/engines/plain';
import { paramsOf } from '../machine/params';
import { freshDraft } from '../machine/parts';
import { engineAt } from '../machine/permutation';
import type { Width } from '../permutation/constants';
import { checkState, checkWidth, serialize } from '../permutation/state';
import { checkRounds } from './keccak-p';
import type { Absorbing } from './types';
import { seal } from './value';

/** The permutation and block size of a Keccak sponge or duplex object. */
export interface DuplexOptions {
  /** The block size in bytes, from 1 to `width / 8 - 1`. */
  readonly rate: number;
  /** From 0 to 255. The default is all the rounds of Keccak-f. */
  readonly rounds?: number | undefined;
  /** The size of the state in bits: 200, 400, 800 or 1600, the default. */
  readonly width?: number | undefined;
  /** The 25 lanes to start from. The default is `zeroState`. */
  readonly state?: readonly bigint[] | undefined;
}

/** The options of {@link keccakSponge}. */
export interface KeccakSpongeOptions extends DuplexOptions {
  /** The domain bits with the first padding bit above them, from 0x01, the default, to 0x7f. SHA-3 has 0x06. */
  readonly suffix?: number | undefined;
}

const BYTE_WIDTHS: readonly Width[] = [200, 400, 800, 1600];

/**
 * Any Keccak sponge, with an endless output.
 *
 * @example
 * const sha3 = withOutputLength(keccakSponge({ rate: 136, suffix: 0x06 }), 32);
 */
export function keccakSponge(options: KeccakSpongeOptions): Absorbing {
  refuseExtraOptions('keccakSponge', arguments, 1);
  const given = readOptions('keccakSponge', options, ['rate', 'suffix', 'rounds', 'width', 'state']);
  const [engine, width] = engineFrom('keccakSponge', given, checkSuffix('keccakSponge', given.suffix));
  return seal<'absorbing'>(freshDraft(paramsOf({ name: 'keccak-sponge', width, ...engine.shape }), engine));
}

/** Checks the options that sponges and duplex objects share, and returns their engine and its width. */
export function engineFrom(
  caller: string,
  options: Record<keyof DuplexOptions, unknown>,
  suffix: number,
): readonly [PlainEngine, Width] {
  const width = checkWidth(caller, options.width, BYTE_WIDTHS);
  const rate = checkRate(caller, options.rate, width / 8);
  const rounds = checkRounds(caller, options.rounds, width);
  const state =
    options.state === undefined ? EMPTY : serialize(checkState(caller, options.state, width), width);
  return [zeroingAfter(state, () => engineAt(width, rate, rounds, suffix, state)), width];
}

/** Checks a `rate` argument for a state of `size` bytes. */
export function checkRate(caller: string, rate: unknown, size: number): number {
  if (typeof rate === 'number' && rate >= size && rate < 8 * size && rate % 8 === 0) {
    const hint = `it is in bytes, not bits, so ${rate} bits are ${rate / 8}`;
    throw spongeError('RANGE', caller, `rate must be an integer from 1 to ${size - 1}, got ${rate}: ${hint}`);
  }
  return checkInteger(caller, 'rate', rate, 1, size - 1);
}
