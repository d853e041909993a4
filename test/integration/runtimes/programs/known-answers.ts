// Known answers for what the seeded cases of differential.ts do not reach.
import * as k from 'keccak-sponge';
import { expectBytes } from './expect';

/** ptn(n) of RFC 9861. */
export const pattern = (length: number): Uint8Array => new Uint8Array(length).map((_, i) => i % 251);

/** SHA3-256 of "abc", from NIST's examples. */
export const ABC = '3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532';

/** A message that fills several workers' jobs, and its ParallelHash256 (noble). AVX-512 would keep KT's leaves to itself. */
export const LONG = {
  length: 4_500_000,
  tree: (): k.Absorbing => k.parallelhash256.sponge(32, { blockSize: 8192 }),
  digest: '44602b326cc8ffb1160cf8f40ccc4c6ba768daa75ba2224a65ebd36d292dc320',
};

/** Throws at the first wrong answer. */
export function checkKnownAnswers(): void {
  expectBytes('SHA3-256 (NIST)', k.sha3_256('abc'), ABC);
  expectBytes(
    'TupleHash128 (NIST sample 1)',
    k.tuplehash128([k.fromHex('000102'), k.fromHex('101112131415')], 32),
    'c5d8786c1afb9b82111ab34b65b2c0048fa64e6d48e263264ce1707d3ffc8ed1',
  );
  expectBytes(
    'KT128 (RFC 9861)',
    k.kt128(pattern(17 ** 4), 32),
    '8701045e22205345ff4dda05555cbb5c3af1a771c2b89baef37db43d9998b9fe',
  );
  expectBytes(
    'Keccak-f[1600] on bigints, first lanes (XKCP)',
    k.stateToBytes(k.keccakP(k.zeroState)).subarray(0, 32),
    'e7dde140798f25f18a47c033f9ccd584eea95aa61e2698d54d49806f304715bd',
  );
  expectBytes(
    'Keccak-f[800], first lanes (XKCP)',
    k.keccakPBytes(new Uint8Array(100), 22, 800).subarray(0, 32),
    '5dd431e5fbc604f499bfa0232f45f8f142d0ff5178f539e5a7800bf0643697af',
  );
  expectBytes(
    'Keccak-f[200] (XKCP)',
    k.keccakPBytes(new Uint8Array(25), 18, 200),
    '3c2826841cb35c171eaae9b811134ceaa3852c69d2c5abafea',
  );
}
