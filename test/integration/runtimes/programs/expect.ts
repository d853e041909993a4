import { toHex } from 'keccak-sponge';
import { activeAccelerator, activeBackend } from 'keccak-sponge/backend';

/** Throws unless `bytes` are `hex`. */
export function expectBytes(what: string, bytes: Uint8Array, hex: string): void {
  if (toHex(bytes) === hex) return;
  throw new Error(
    `${what} on ${activeAccelerator() ?? activeBackend()}: expected ${hex}, got ${toHex(bytes)}`,
  );
}
