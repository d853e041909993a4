// Builds a large value and prints its digest. The arguments are the name of its shape, and its size.
import { digest, sha3_256, toHex } from 'keccak-sponge';
import { absorbValue } from 'keccak-sponge/structured';
import { LARGE_VALUES } from '../values';

const [name, size] = process.argv.slice(2);
console.log(toHex(digest(absorbValue(sha3_256.sponge(), LARGE_VALUES[name](Number(size))))));
