// An Ethereum address, with the checksum of EIP-55. Ethereum uses Keccak as it was before SHA-3.
import { fromHex, keccak256, toHex } from 'keccak-sponge';

/**
 * Writes 20 bytes as an address. A letter is upper case where the same digit of the text's hash is 8 or more.
 */
export function checksummed(address: Uint8Array): string {
  if (address.length !== 20) throw new RangeError(`an address has 20 bytes, got ${address.length}`);
  const digits = toHex(address);
  const hash = toHex(keccak256(digits)); // a string is hashed as text, which is what EIP-55 wants
  return `0x${[...digits].map((digit, i) => (hash[i] >= '8' ? digit.toUpperCase() : digit)).join('')}`;
}

/** The address of a secp256k1 public key: its x and y, 32 bytes each. */
export function addressOf(publicKey: Uint8Array): string {
  if (publicKey.length !== 64) throw new RangeError(`a public key has 64 bytes, got ${publicKey.length}`);
  return checksummed(keccak256(publicKey).subarray(-20));
}

// The curve's base point, which is the public key of the private key 1.
const x = '79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798';
const y = '483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8';
console.log(addressOf(fromHex(x + y)));
