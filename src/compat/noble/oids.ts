import { ByteArray, type Bytes } from '../../core/bytes/arrays';

// The arcs 7 to 12 below NIST's 2.16.840.1.101.3.4.2.
const REGISTERED = ['sha3-224', 'sha3-256', 'sha3-384', 'sha3-512', 'shake128', 'shake256'];

/** The `oid` of the algorithm `name`, in DER, if it has one. Pre-hashed ML-DSA and SLH-DSA sign it. */
export function oidOf(name: string): { oid?: Bytes } {
  const index = REGISTERED.indexOf(name);
  if (index < 0) return {};
  return { oid: ByteArray.of(0x06, 0x09, 0x60, 0x86, 0x48, 0x01, 0x65, 0x03, 0x04, 0x02, 7 + index) };
}
