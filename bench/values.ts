// Values for `keccak-sponge/structured` to hash.
import type { Value } from 'keccak-sponge/structured';

/** Orders of about 130 bytes in CBOR. They hold nothing that JSON lacks, so that every peer takes the same objects. */
export function ordersOf(count: number): Value[] {
  return Array.from({ length: count }, (_, i) => ({
    id: 1_000_000 + i,
    customer: `customer-${i % 97}`,
    currency: 'EUR',
    total: 19.99 + (i % 1000),
    paid: i % 3 !== 0,
    createdAt: 1_798_588_800_000 + 61_000 * i,
    items: [
      { sku: `A-${100 + (i % 50)}`, quantity: 1 + (i % 4) },
      { sku: `B-${200 + (i % 30)}`, quantity: 2 },
    ],
  }));
}

// A prime stride leaves the keys far from sorted.
const pairsOf = (count: number): [string, number][] =>
  Array.from({ length: count }, (_, i) => [`user-${(i * 104_729) % count}`, i]);

/** Each shape of large value, by its name at a size of a million. */
export const LARGE_VALUES: Record<string, (size: number) => unknown> = {
  'a list of 1,000,000 orders': ordersOf,
  'a text of 100 MB': (size) => 'ж'.repeat(50 * size),
  'a `Map` of 1,000,000 keys': (size) => new Map(pairsOf(size)),
  'an object of 1,000,000 keys': (size) => Object.fromEntries(pairsOf(size)),
};
