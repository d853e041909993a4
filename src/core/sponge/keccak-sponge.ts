// Sponges on Keccak-p with any parameters, and the way from a sponge back to a state tuple.
import { narrowKernelFor } from '../backend/js/narrow';
import { xorBytes } from '../backend/word-state';
import { spongeError } from '../bytes/errors';
import { checkInteger } from '../bytes/numbers';
import { readOptions, refuseExtraOptions } from '../bytes/options';
import { zeroingAfter } from '../bytes/secrets';
import type { Width } from '../keccak/constants';
import { checkSuffix } from '../keccak/padding';
import { checkState, checkWidth, deserialize, type KeccakState, serialize } from '../keccak/state';
import { checkRounds } from './keccak-p';
import { KeccakMode } from './modes/keccak';
import { serializeMode } from './modes/mode';
import { paramsOf } from './params';
import { SpongeState } from './state';
import type { Absorbing, Duplex, Sponge } from './types';
import { unsupported, unwrap, wrap } from './value';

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
  const [keccak, width] = keccakFromOptions('keccakSponge', given, checkSuffix('keccakSponge', given.suffix));
  const { rate, rounds, suffix } = keccak;
  return wrap<'absorbing'>(
    new SpongeState(
      paramsOf({ name: 'keccak-sponge', width, rate, rounds, suffix }),
      keccak,
      'bits',
      'absorbing',
    ),
  );
}

/**
 * The tuple inside a plain Keccak sponge or a duplex object. While absorbing, every bit so far is XORed in, and
 * each full block is permuted. While squeezing, it is the state that gave the last byte, or will give the first.
 * Tree, HMAC and custom sponges refuse. The result is as secret as any key in the sponge.
 */
export function stateOf(s: Sponge | Duplex): KeccakState {
  refuseExtraOptions('stateOf', arguments, 1);
  const state = unwrap('stateOf', s);
  const { mode, params, bits } = state;
  if (mode.kind !== 'keccak') throw unsupported('stateOf', 'a sponge with one Keccak state', state);
  return zeroingAfter(serializeMode(mode, true, params.width), (bytes) => {
    // The bits that wait for the rest of their byte are not in the mode yet.
    bytes[mode.offset] ^= bits;
    return deserialize(bytes, params.width as Width);
  });
}

/** Checks the options that sponges and duplex objects share. Returns their first state, and its width. */
export function keccakFromOptions(
  caller: string,
  options: Record<keyof DuplexOptions, unknown>,
  suffix: number,
): readonly [KeccakMode, Width] {
  const width = checkWidth(caller, options.width, BYTE_WIDTHS);
  const rate = checkRate(caller, options.rate, width / 8);
  const keccak = KeccakMode.atZero(
    rate,
    checkRounds(caller, options.rounds, width),
    suffix,
    narrowKernelFor(width),
  );
  if (options.state !== undefined) {
    zeroingAfter(serialize(checkState(caller, options.state, width), width), (bytes) =>
      xorBytes(keccak, 0, bytes),
    );
  }
  return [keccak, width];
}

/** Checks a `rate` argument for a state of `size` bytes. */
export function checkRate(caller: string, rate: unknown, size: number): number {
  if (typeof rate === 'number' && rate >= size && rate < 8 * size && rate % 8 === 0) {
    const hint = `it is in bytes, not bits, so ${rate} bits are ${rate / 8}`;
    throw spongeError('RANGE', caller, `rate must be an integer from 1 to ${size - 1}, got ${rate}: ${hint}`);
  }
  return checkInteger(caller, 'rate', rate, 1, size - 1);
}
