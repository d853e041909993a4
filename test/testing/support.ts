import { createHash } from 'node:crypto';

/** SHA3-256 of the joined parts, by node:crypto: the kit is tested apart from the library's own hashes. */
export const hash = (...parts: (string | Uint8Array)[]): Uint8Array =>
  parts.reduce((state, part) => state.update(part), createHash('sha3-256')).digest();

/** The message of the error that `check` throws. */
export function messageOf(check: () => void): string {
  try {
    check();
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error('the check passed');
}

export const SEEDS = Array.from({ length: 10 }, (_, i) => 7919 * i - 20000);
