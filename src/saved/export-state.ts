import { join } from '../bytes/concat';
import type { Bytes } from '../bytes/input';
import { zeroingAfter } from '../bytes/zero';
import { refuseExtraOptions } from '../errors/options';
import { spongeError, tagOf } from '../errors/sponge-error';
import { unsupported } from '../machine/parts';
import { stateBytesOf } from '../machine/states';
import { linksOf } from '../machine/trailer';
import { protocolPartsOf } from '../sponge/protocol';
import type { Duplex, Sponge } from '../sponge/types';
import { open } from '../sponge/value';
import { encode } from './format';

/**
 * Saves a sponge or a duplex object, in any phase and at any bit, in bytes that every later release opens on any
 * backend. They are as secret as the key and message in them. A custom sponge cannot be saved, nor can the
 * values of `/strobe` and `/merlin`.
 */
export function exportState(s: Sponge | Duplex): Bytes {
  refuseExtraOptions('exportState', arguments, 1);
  if (protocolPartsOf(s)) {
    const got = `a ${tagOf(s)}, which would reuse a nonce once it is restored`;
    throw spongeError('UNSUPPORTED', 'exportState', `s must be a sponge, got ${got}`);
  }
  const parts = open('exportState', s);
  if (parts.engine.kind === 'custom') throw unsupported('exportState', 'a sponge on Keccak', parts);
  return zeroingAfter(join('exportState', linksOf(parts.trailer)), (trailer) =>
    zeroingAfter(stateBytesOf(parts), (states) => encode({ ...parts, states, trailer })),
  );
}
