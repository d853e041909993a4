import { ByteArray } from '../bytes/input';
import { refuseExtraOptions } from '../errors/options';
import type { Width } from '../permutation/constants';
import { deserialize, type KeccakState } from '../permutation/state';
import type { PlainEngine } from './plain';
import { copyBytes } from './state-bytes';
import type { Duplex, Sponge } from './types';
import { open, unsupported } from './value';

/**
 * The tuple inside a plain Keccak sponge or a duplex object. While absorbing, every bit so far is XORed in, and
 * each full block is permuted. While squeezing, it is the state that gave the last byte, or will give the first.
 * Tree, HMAC and custom sponges refuse. The result is as secret as any key in the sponge.
 */
export function stateOf(s: Sponge | Duplex): KeccakState {
  refuseExtraOptions('stateOf', arguments, 1);
  const parts = open('stateOf', s);
  if (parts.engine.kind !== 'plain') throw unsupported('stateOf', 'a sponge with one Keccak state', parts);
  const state = parts.engine as PlainEngine;
  const bytes = new ByteArray(parts.params.width / 8);
  copyBytes(state, 0, bytes);
  bytes[state.offset] ^= parts.bits;
  const lanes = deserialize(bytes, parts.params.width as Width);
  bytes.fill(0);
  return lanes;
}
