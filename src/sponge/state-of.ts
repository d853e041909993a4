import { zeroingAfter } from '../bytes/zero';
import { refuseExtraOptions } from '../errors/options';
import { unsupported } from '../machine/parts';
import { stateBytesWithBits } from '../machine/states';
import type { Width } from '../permutation/constants';
import { deserialize, type KeccakState } from '../permutation/state';
import type { Duplex, Sponge } from './types';
import { open } from './value';

/**
 * The tuple inside a plain Keccak sponge or a duplex object. While absorbing, every bit so far is XORed in, and
 * each full block is permuted. While squeezing, it is the state that gave the last byte, or will give the first.
 * Tree, HMAC and custom sponges refuse. The result is as secret as any key in the sponge.
 */
export function stateOf(s: Sponge | Duplex): KeccakState {
  refuseExtraOptions('stateOf', arguments, 1);
  const parts = open('stateOf', s);
  const { engine, params } = parts;
  if (engine.kind !== 'plain') throw unsupported('stateOf', 'a sponge with one Keccak state', parts);
  return zeroingAfter(stateBytesWithBits(parts, engine), (bytes) =>
    deserialize(bytes, params.width as Width),
  );
}
