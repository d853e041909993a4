// For Node, Bun and Deno. It never calls `exit`: idle workers must let the process end.
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { digest, sha3_256 } from 'keccak-sponge';
import { absorbFile, createHash } from 'keccak-sponge/node';
import { conform } from './conformance';
import { expectBytes } from './expect';
import { ABC } from './known-answers';

const report = await conform(Worker);
expectBytes('absorbFile', digest(await absorbFile(sha3_256.sponge(), 'abc.txt')), ABC);
expectBytes('createHash', createHash('sha3-256').update('a').copy().update('6263', 'hex').digest(), ABC);
expectBytes(
  'createHash as a stream',
  await buffer(Readable.from(['a', 'bc']).pipe(createHash('sha3-256'))),
  ABC,
);
console.log(JSON.stringify(report));
