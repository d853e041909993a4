// Imports the module that the argument names, hashes once, and prints a `Reading`. Node's own start-up is not timed.
import type { Reading } from '../row';

const data = Uint8Array.from({ length: 32 }, (_, index) => index);

const start = performance.now();
const { sha3_256 } = (await import(process.argv[2])) as { sha3_256: (data: Uint8Array) => Uint8Array };
const digest = sha3_256(data);
const cost = performance.now() - start;

console.log(JSON.stringify({ cost, result: Buffer.from(digest).toString('hex') } satisfies Reading));
