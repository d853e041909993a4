import { type Bytes, type BytesLike, checkBytes } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { pad101, type Padding } from '../encoding/padding';
import { refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';
import { CustomEngine, type Rules } from '../machine/engines/custom';
import { paramsOf } from '../machine/params';
import { freshDraft } from '../machine/parts';
import { checkRate } from './keccak-sponge';
import type { Absorbing } from './types';
import { seal } from './value';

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
  const given = readOptionsBeside(CALLER, options, ['permute', 'state', 'rate', 'padding']);
  const { permute, padding = pad101() } = given;
  if (typeof permute !== 'function') throw wrongType(CALLER, 'permute', 'a function', permute);
  if (typeof padding !== 'function') throw wrongType(CALLER, 'padding', 'a function', padding);
  const state = checkBytes(CALLER, 'state', given.state);
  if (state.length < 2)
    throw spongeError('RANGE', CALLER, `state must have 2 or more bytes, got ${state.length}`);
  const rate = checkRate(CALLER, given.rate, state.length);
  const engine = new CustomEngine({ permute, padding, rate } as Rules, state, 0);
  return seal<'absorbing'>(
    freshDraft(paramsOf({ name: 'custom', width: 8 * state.length, rate }), engine, 'bytes'),
  );
}
