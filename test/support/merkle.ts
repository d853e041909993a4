// What the tests of Merkle trees share. None of it comes from the code under test.
import { createHash } from 'node:crypto';
import { joined, range } from './core/samples';

/** OpenSSL's SHA3-256. */
export const sha3 = (data: Uint8Array) => new Uint8Array(createHash('sha3-256').update(data).digest());

export const leafOf = (entry: string | Uint8Array) => sha3(joined(['\x00', entry]));
export const nodeOf = (left: Uint8Array, right: Uint8Array) => sha3(joined(['\x01', left, right]));

/** `count` different entries, of several lengths. */
export const numbered = (count: number) => range(count).map(String);

/** The same bytes with one bit changed. */
export const flipped = (bytes: Uint8Array, bit = 0) =>
  bytes.map((byte, i) => (i === (bit >> 3) % bytes.length ? byte ^ (1 << (bit & 7)) : byte));

/** Each way to damage a proof whose hashes all differ, at each place. */
export function damaged(proof: readonly Uint8Array[], bit = 0): Uint8Array[][] {
  const replacing = (at: number, count: number, ...hashes: Uint8Array[]) => [
    ...proof.slice(0, at),
    ...hashes,
    ...proof.slice(at + count),
  ];
  const atEach = proof.flatMap((hash, i) => [
    replacing(i, 1),
    replacing(i, 1, hash, hash),
    replacing(i, 1, flipped(hash, bit)),
    replacing(i, 1, hash.slice(0, -1)),
    replacing(i, 1, joined([hash, '\0'])),
  ]);
  const atEachPair = proof
    .slice(1)
    .flatMap((next, i) => [
      replacing(i, 2, next, proof[i]),
      replacing(i, 2, joined([proof[i], next])),
      replacing(i, 2, proof[i].slice(0, -1), joined([proof[i].slice(-1), next])),
    ]);
  return [...atEach, ...atEachPair, [...proof, new Uint8Array(32)], [...proof, new Uint8Array(0)]];
}

/** What a hostile peer could send in place of a proof that has one hash. */
export const notProofs = (hash: Uint8Array): unknown[] => [
  ...[undefined, null, 1, 'ab', {}, hash, new Set([hash]), { length: 1, 0: hash }],
  ...[undefined, null, 1, 'a'.repeat(32), [...hash], { ...hash }, [hash], { length: 32 }].map((x) => [x]),
  new Array(1),
  new Array(2 ** 32 - 1),
];
