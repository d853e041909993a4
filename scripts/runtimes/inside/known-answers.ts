// One answer for each path through the kernels: short, long, squeezed, batched, narrow and saved.
import * as k from 'keccak-sponge';

/** ptn(n) of RFC 9861. */
export const pattern = (length: number): Uint8Array => new Uint8Array(length).map((_, i) => i % 251);

/** SHA3-256 of "abc", from NIST's examples. */
export const ABC = '3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532';

const FOUR_BYTES = k.fromHex('00010203');
const KMAC_KEY = Uint8Array.from({ length: 32 }, (_, i) => 0x40 + i);
const THREE_BLOCKS = k.fromHex('000102030405060710111213141516172021222324252627');

/** Each is a name with its source, a computation, and the result in hex. */
export const KNOWN_ANSWERS: readonly (readonly [string, () => Uint8Array, string])[] = [
  ['SHA3-256 (NIST)', () => k.sha3_256('abc'), ABC],
  [
    'SHA3-256, saved and resumed (NIST)',
    () => {
      const saved = k.exportState(k.absorb(k.sha3_256.sponge(), 'a'));
      return k.digest(k.absorb(k.importState(saved, 'absorbing'), 'bc'));
    },
    ABC,
  ],
  [
    'SHA3-512 of 1600 bits (NIST)',
    () => k.sha3_512(new Uint8Array(200).fill(0xa3)),
    'e76dfad22084a8b1467fcf2ffa58361bec7628edf5f3fdc0e4805dc48caeeca8' +
      '1b7c13c30adf52a3659584739a2df46be589c51ca1a4a8416df6545a1ce8ba00',
  ],
  [
    'SHA3-256 of text (OpenSSL)',
    () => k.sha3_256('é€😀'.repeat(100)),
    '1e3ca9d393f847044829a3a06ebb668cdb662d682ce6e1b317458962b2dfad78',
  ],
  [
    'SHA3-256 of a batch (OpenSSL)',
    () => k.concat(...k.digestMany(k.sha3_256.sponge(), [0, 135, 136].map(pattern))),
    'a7ffc6f8bf1ed76651c14756a061d662f580ff4de43b49fa82d80a4b80f8434a' +
      'fded8fd9d6551c601eeb3b7c6bc5e5cfd8aad1d015b7e9aaa9c9b9475231d5e2' +
      'cf3ccff92480a29160c2d38317c430e14749bfee1788106957dfe73f8c4930e5',
  ],
  [
    'SHAKE128, bytes 480 to 511 (NIST)',
    () => k.digest(k.squeeze(k.pad(k.shake128.sponge()), 480)[0], 32),
    '43e41b45a653f2a5c4492c1add544512dda2529833462b71a41a45be97290b6f',
  ],
  [
    'Keccak-256 (noble)',
    () => k.keccak256(''),
    'c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470',
  ],
  [
    'HMAC-SHA3-256 (OpenSSL)',
    () => k.hmac(k.sha3_256, 'key', 'abc'),
    '09b6dbab8d11795ca7c8d82f1cf91682013c7cb980abbb25473be4ae7f7b5683',
  ],
  [
    'cSHAKE128 (NIST sample 1)',
    () => k.cshake128(FOUR_BYTES, 32, { customization: 'Email Signature' }),
    'c1c36925b6409a04f1b504fcbca9d82b4017277cb5ed2b2065fc1d3814d5aaf5',
  ],
  [
    'KMAC128 (NIST sample 2)',
    () => k.kmac128(KMAC_KEY, FOUR_BYTES, 32, { customization: 'My Tagged Application' }),
    '3b1fba963cd8b0b59e8c1a6d71888b7143651af8ba0a7070c0979e2811324aa5',
  ],
  [
    'TupleHash128 (NIST sample 1)',
    () => k.tuplehash128([k.fromHex('000102'), k.fromHex('101112131415')], 32),
    'c5d8786c1afb9b82111ab34b65b2c0048fa64e6d48e263264ce1707d3ffc8ed1',
  ],
  [
    'ParallelHash128 (NIST sample 1)',
    () => k.parallelhash128(THREE_BLOCKS, 32, { blockSize: 8 }),
    'ba8dc1d1d979331d3f813603c67f72609ab5e44b94a0b8f9af46514454a2b4f5',
  ],
  [
    'TurboSHAKE128 (RFC 9861)',
    () => k.turboshake128(pattern(17 ** 3), 32),
    'd4976eb56bcf118520582b709f73e1d6853e001fdaf80e1b13e0d0599d5fb372',
  ],
  [
    'KT128 (RFC 9861)',
    () => k.kt128(pattern(17 ** 4), 32),
    '8701045e22205345ff4dda05555cbb5c3af1a771c2b89baef37db43d9998b9fe',
  ],
  [
    'Keccak-f[1600] on bigints, first lanes (XKCP)',
    () => k.stateToBytes(k.keccakP(k.zeroState)).subarray(0, 32),
    'e7dde140798f25f18a47c033f9ccd584eea95aa61e2698d54d49806f304715bd',
  ],
  [
    'Keccak-f[800], first lanes (XKCP)',
    () => k.keccakPBytes(new Uint8Array(100), 22, 800).subarray(0, 32),
    '5dd431e5fbc604f499bfa0232f45f8f142d0ff5178f539e5a7800bf0643697af',
  ],
  [
    'Keccak-f[200] (XKCP)',
    () => k.keccakPBytes(new Uint8Array(25), 18, 200),
    '3c2826841cb35c171eaae9b811134ceaa3852c69d2c5abafea',
  ],
];

/** A message that fills several workers' jobs, and its ParallelHash256 (noble). AVX-512 would keep KT's leaves to itself. */
export const LONG = {
  length: 4_500_000,
  tree: (): k.Absorbing => k.parallelhash256.sponge(32, { blockSize: 8192 }),
  digest: '44602b326cc8ffb1160cf8f40ccc4c6ba768daa75ba2224a65ebd36d292dc320',
};
