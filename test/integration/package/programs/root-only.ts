// Runs before fp-ts, fast-check and Node's types are installed, so it imports the root entry and nothing else.
import { sha3_256, toHex } from 'keccak-sponge';

// From NIST's examples.
if (toHex(sha3_256('abc')) !== '3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532')
  throw new Error('SHA3-256 of "abc" is wrong');
