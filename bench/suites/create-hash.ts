// Each call of Node's `createHash`.
import { createHash as original, type Hash } from 'node:crypto';
import { createHash as ours } from 'keccak-sponge/node';
import { KIB, MIB, randomBytes } from '../inputs';
import { type Calls, eachCall } from '../stand-ins';

const [BYTE, SHORT, MESSAGE, BLOCKS, LONG] = [1, 16, 64, KIB, MIB].map((size) => randomBytes(size));
const TEXT = 'a line of text, as from a log\n';
const HEX = Buffer.from(MESSAGE).toString('hex');
const NAME = 'sha3-256';

const CALLS: Calls<typeof original> = {
  '64 B': (create) => () => create(NAME).update(MESSAGE).digest(),
  '1 MiB': (create) => () => create(NAME).update(LONG).digest(),
  'text to hex': (create) => () => create(NAME).update(TEXT).digest('hex'),
  'hex to base64': (create) => () => create(NAME).update(HEX, 'hex').digest('base64'),
  'SHAKE128 to 1 KiB': (create) => () => create('shake128', { outputLength: KIB }).update(MESSAGE).digest(),
  '1,000 × `update` of 1 B': (create) => () => updated(create(NAME), BYTE),
  '1,000 × `update` of 16 B': (create) => () => updated(create(NAME), SHORT),
  '1,000 × `update` of 64 B': (create) => () => updated(create(NAME), MESSAGE),
  '1,000 × `update` of 1 KiB': (create) => () => updated(create(NAME), BLOCKS),
  '1,000 × `update` of 30 characters': (create) => () => updated(create(NAME), TEXT),
  '`copy` and `digest`'(create) {
    const hash = create(NAME).update(BLOCKS);
    return () => hash.copy().digest();
  },
  '64 B as a stream': (create) => () => create(NAME).end(MESSAGE).read() as Buffer,
};

function updated(hash: Hash, data: Uint8Array | string): Buffer {
  for (let i = 0; i < 1000; i++) hash.update(data);
  return hash.digest();
}

/** SHA3-256 unless a row names another, on the kernel that a program in Node gets. */
export const rows = eachCall('`createHash`, ', CALLS, ours, 'node:crypto', original);
