// The backend for platforms without WebAssembly.
import { sha3_256 } from 'keccak-sponge';
import { MIB, randomBytes } from '../inputs';
import { rowsOn } from '../kernels';
import { against } from '../peers';
import { timed } from '../timing';

const [short, long] = [randomBytes(32), randomBytes(MIB)];

/** A long message and a short one. */
export const rows = rowsOn('js', [
  {
    work: 'SHA3-256, 1 MiB',
    ours: timed(() => sha3_256(long)),
    ...against('noble', long),
    atLeast: 0.95,
    bytes: MIB,
  },
  { work: 'SHA3-256, 32 B', ours: timed(() => sha3_256(short)), ...against('noble', short) },
]);
