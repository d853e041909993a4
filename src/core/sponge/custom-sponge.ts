import type { Bytes } from '../bytes/arrays';
import { spongeError, wrongType } from '../bytes/errors';
import { type BytesLike, checkBytes } from '../bytes/input';
import { readOptions, refuseExtraOptions } from '../bytes/options';
import { pad101, type Padding } from '../keccak/padding';
import { checkRate } from './keccak-sponge';
import { CustomMode, type CustomScheme } from './modes/custom';
import { paramsOf } from './params';
import { SpongeState } from './state';
import type { Absorbing } from './types';
import { wrap } from './value';

/** The options of {@link customSponge}. */
export interface CustomSpongeOptions {
  /** Maps a state to the next, of the same size. It gets a copy, which it may change and return. */
  readonly permute: (state: Bytes) => BytesLike;
  /** The first state. */
  readonly state: BytesLike;
  /** The block size in bytes, from 1 to one less than the state's. */
  readonly rate: number;
  /** The default is `pad101(0x01)`. */
  readonly padding?: Padding | undefined;
}

const CALLER = 'customSponge';

/** A sponge on any permutation, such as Ascon's or Xoodoo. It takes whole bytes, and cannot be saved. */
export function customSponge(options: CustomSpongeOptions): Absorbing {
  refuseExtraOptions(CALLER, arguments, 1);
  const given = readOptions(CALLER, options, ['permute', 'state', 'rate', 'padding']);
  const { permute, padding = pad101() } = given;
  if (typeof permute !== 'function') throw wrongType(CALLER, 'permute', 'a function', permute);
  if (typeof padding !== 'function') throw wrongType(CALLER, 'padding', 'a function', padding);
  const state = checkBytes(CALLER, 'state', given.state);
  if (state.length < 2)
    throw spongeError('RANGE', CALLER, `state must have 2 or more bytes, got ${state.length}`);
  const rate = checkRate(CALLER, given.rate, state.length);
  const params = paramsOf({ name: 'custom', width: 8 * state.length, rate });
  const mode = new CustomMode({ permute, padding, rate } as CustomScheme, state);
  return wrap<'absorbing'>(new SpongeState(params, mode, 'bytes', 'absorbing'));
}
