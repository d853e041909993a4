// For Node, Bun and Deno. It never calls `exit`: idle workers must let the process end.
import { Worker } from 'node:worker_threads';
import { digest, sha3_256 } from 'keccak-sponge';
import { absorbFile } from 'keccak-sponge/node';
import { conform } from './conformance';
import { expectBytes } from './expect';
import { ABC } from './known-answers';

const report = await conform(Worker);
expectBytes('absorbFile', digest(await absorbFile(sha3_256.sponge(), 'abc.txt')), ABC);
console.log(JSON.stringify(report));
