// Builds a log from a generator, and prints its root. The argument is the number of entries.
import { sha3_256, toHex } from 'keccak-sponge';
import { append, empty, head } from 'keccak-sponge/merkle';

function* entries(count: number): Generator<string> {
  for (let i = 0; i < count; i++) yield `entry ${i}`;
}

console.log(toHex(head(append(empty(sha3_256.sponge()), entries(Number(process.argv[2])))).root));
