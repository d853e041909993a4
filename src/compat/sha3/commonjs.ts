// What `require` gets: `SHA3` itself, whose properties are the named exports and `default`.
import { type Hasher, SHA3, type Size } from './classes';

/** SHA-3 (FIPS 202), which carries `SHA3`, `Keccak`, `SHA3Hash` and `SHAKE`. */
const sha3: typeof SHA3 = SHA3;
type sha3<S extends Size = 512> = Hasher<S>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- Only a namespace adds named types to `export =`.
declare namespace sha3 {
  type SHA3<S extends Size = 512> = Hasher<S>;
  type Keccak<S extends Size = 512> = Hasher<S>;
  type SHAKE<S extends 128 | 256 = 256> = Hasher<S>;
}

export default sha3;
