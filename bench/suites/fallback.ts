import { sha3_256 } from 'keccak-sponge';
import { useBackend } from 'keccak-sponge/backend';
import type { Case } from '../case';
import { MIB, randomBytes } from '../inputs';
import { againstPeer } from '../peers';

/** The backend for platforms without WebAssembly. */
export function* cases(): Iterable<Case> {
  useBackend('js');
  const [short, long] = [randomBytes(32), randomBytes(MIB)];
  yield againstPeer('noble', 0.95, 'SHA3-256, 1 MiB, JavaScript backend', long, () => sha3_256(long));
  yield againstPeer('noble', undefined, 'SHA3-256, 32 B, JavaScript backend', short, () => sha3_256(short));
}
