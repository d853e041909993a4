import { ByteArray, type Bytes } from '../bytes/input';
import { refuseExtraOptions } from '../errors/options';
import { copyBytes } from '../sponge/state-bytes';
import { joinedCopyOf } from '../sponge/trailer';
import type { Duplex, Sponge } from '../sponge/types';
import { open, unsupported } from '../sponge/value';
import { statesOf } from './engines';
import { encode } from './format';

/**
 * Saves a sponge or a duplex object, in any phase and at any bit, in bytes that every later release opens on any
 * backend. They are as secret as the key and message in them. A custom sponge cannot be saved.
 */
export function exportState(s: Sponge | Duplex): Bytes {
  refuseExtraOptions('exportState', arguments, 1);
  const parts = open('exportState', s);
  if (parts.engine.kind === 'custom') throw unsupported('exportState', 'a sponge on Keccak', parts);
  const size = parts.params.width / 8;
  const engines = statesOf(parts);
  const states = new ByteArray(engines.length * size);
  engines.forEach((engine, index) => copyBytes(engine, 0, states.subarray(index * size, (index + 1) * size)));
  const trailer = joinedCopyOf(parts.trailer);
  const bytes = encode({ ...parts, states, trailer });
  states.fill(0);
  trailer.fill(0);
  return bytes;
}
