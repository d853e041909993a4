// One published value for each algorithm, cut to 16 bytes. test/integration/vectors/ runs them all.
import * as lib from '../../../src/index';
import { ALGORITHMS, USUAL } from '../../support/core/algorithms';
import { equalOnEveryBackend } from '../../support/core/laws';
import { hex, range, unhex } from '../../support/core/samples';

const X = unhex('00010203');
const KEY = Uint8Array.from(range(32), (i) => 0x40 + i);
const TUPLE = [unhex('000102'), unhex('101112131415')];
const BLOCKS = unhex('000102030405060710111213141516172021222324252627');
const PATTERN = Uint8Array.from(range(17 ** 4), (i) => i % 251);
const email = { customization: 'Email Signature' };
const tagged = { customization: 'My Tagged Application' };
const tuple = { customization: 'My Tuple App' };
const parallel = { customization: 'Parallel Data', blockSize: 8 };
const afterBits = (s: lib.Absorbing, byte: number, count: number) =>
  lib.digest(lib.absorbBits(s, Uint8Array.of(byte), count), 32);

const SOURCES: Record<string, [() => Uint8Array, string][]> = {
  "NIST's examples for FIPS 202": [
    [() => lib.sha3_224(''), '6b4e03423667dbb73b6e15454f0eb1ab'],
    [() => lib.sha3_256(''), 'a7ffc6f8bf1ed76651c14756a061d662'],
    [() => lib.sha3_384(''), '0c63a75b845e4f7d01107d852e4c2485'],
    [() => lib.sha3_512(''), 'a69f73cca23a9ac5c8b567dc185a756e'],
    [() => lib.shake128('', 32), '7f9c2ba4e88f827d616045507605853e'],
    [() => lib.shake256('', 32), '46b9dd2b0ba88d13233b3feb743eeb24'],
    [() => afterBits(lib.sha3_256.sponge(), 0b10011, 5), '7b0047cf5a456882363cbf0fb05322cf'],
    // SHAKE(M) is RawSHAKE(M ‖ 11).
    [() => afterBits(lib.rawshake128.sponge(), 0b11, 2), '7f9c2ba4e88f827d616045507605853e'],
    [() => afterBits(lib.rawshake256.sponge(), 0b11, 2), '46b9dd2b0ba88d13233b3feb743eeb24'],
  ],
  "the Keccak team's answers for the SHA-3 competition": [
    [() => lib.keccak224(''), 'f71837502ba8e10837bdd8d365adb855'],
    [() => lib.keccak256(''), 'c5d2460186f7233c927e7db2dcc703c0'],
    [() => lib.keccak384(''), '2c23146a63a29acf99e73b88f8c24eaa'],
    [() => lib.keccak512(''), '0eab42de4c3ceb9235fc91acffe746b2'],
  ],
  "NIST's samples for SP 800-185": [
    [() => lib.cshake128(X, 32, email), 'c1c36925b6409a04f1b504fcbca9d82b'],
    [() => lib.cshake256(X, 64, email), 'd008828e2b80ac9d2218ffee1d070c48'],
    [() => lib.kmac128(KEY, X, 32, tagged), '3b1fba963cd8b0b59e8c1a6d71888b71'],
    [() => lib.kmac256(KEY, X, 64, tagged), '20c570c31346f703c9ac36c61c03cb64'],
    [() => lib.kmacxof128(KEY, X, 32, tagged), '31a44527b4ed9f5c6101d11de6d26f06'],
    [() => lib.kmacxof256(KEY, X, 64, tagged), '1755133f1534752aad0748f2c706fb5c'],
    [() => lib.tuplehash128(TUPLE, 32, tuple), '75cdb20ff4db1154e841d758e24160c5'],
    [() => lib.tuplehash256(TUPLE, 64, tuple), '147c2191d5ed7efd98dbd96d7ab5a116'],
    [() => lib.tuplehashxof128(TUPLE, 32, tuple), '3fc8ad69453128292859a18b6c67d7ad'],
    [() => lib.tuplehashxof256(TUPLE, 64, tuple), '6483cb3c9952eb20e830af4785851fc5'],
    [() => lib.parallelhash128(BLOCKS, 32, parallel), 'fc484dcb3f84dceedc353438151bee58'],
    [() => lib.parallelhash256(BLOCKS, 64, parallel), 'cdf15289b54f6212b4bc270528b49526'],
    [() => lib.parallelhashxof128(BLOCKS, 32, parallel), 'ea2a793140820f7a128b8eb70a9439f9'],
    [() => lib.parallelhashxof256(BLOCKS, 64, parallel), '538e105f1a22f44ed2f5cc1674fbd40b'],
  ],
  'RFC 9861, section 5': [
    [() => lib.turboshake128('', 32), '1e415f1c5983aff2169217277d17bb53'],
    [() => lib.turboshake256(PATTERN, 64), '02cc3a8897e6f4f6ccb6fd46631b1f52'],
    [() => lib.kt128('', 32), '1ac2d450fc3b4205d19da7bfca1b3751'],
    [() => lib.kt128(PATTERN, 32), '8701045e22205345ff4dda05555cbb5c'],
    [() => lib.kt256('', 64), 'b23d2e9cea9f4904e02bec06817fc10c'],
    [() => lib.kt256(PATTERN, 64), 'b06275d284cd1cf205bcbe57dccd3ec1'],
  ],
  "NIST's ACVP cases for HMAC": [
    [
      () => lib.hmac(lib.sha3_256, unhex('1aa8958e3e3b'), unhex('0cf38625038451f738c322bddb72bdfd')),
      '5ae00017d47e285aac52',
    ],
    [
      () => lib.hmac(lib.sha3_384, 'z', unhex('a4ed6a58a417a9b74b57f6d960f7cfe9')),
      'e78c1effd3dbd5905225f373',
    ],
  ],
};

test.each(Object.entries(SOURCES))('%s', (_, rows) => {
  for (const [call, start] of rows)
    equalOnEveryBackend(() => hex(call()).slice(0, start.length), start, `${call}`);
});

describe('params', () => {
  /** What the standard fixes for an algorithm, and what `USUAL` chooses. */
  function paramsOf(name: string): [Partial<lib.Params>, Partial<lib.Params>] {
    const length = { outputLength: USUAL.length };
    const bound = name.includes('xof') ? {} : length;
    const fixed = { outputLength: Number(name.slice(-3)) / 8 };
    const families: [RegExp, Partial<lib.Params>, Partial<lib.Params>][] = [
      [/sha3/, { suffix: 0x06, ...fixed }, {}],
      [/keccak/, { suffix: 0x01, ...fixed }, {}],
      [/^shake/, { suffix: 0x1f }, {}],
      [/^rawshake/, { suffix: 0x07 }, {}],
      [/^cshake/, {}, { suffix: 0x04 }],
      [/^(kmac|tuplehash)/, { suffix: 0x04 }, bound],
      [/^parallelhash/, { suffix: 0x04 }, { ...bound, leafSize: USUAL.blockSize }],
      [/^turboshake/, { rounds: 12 }, { suffix: USUAL.domain }],
      [/^kt/, { rounds: 12, leafSize: 8192 }, {}],
    ];
    const [, known, chosen] = families.find(([pattern]) => pattern.test(name))!;
    return [known, chosen];
  }

  test("are the standard's, frozen, and on an algorithm less what its arguments decide", () => {
    for (const { name, rate, sponge } of ALGORITHMS) {
      const [known, chosen] = paramsOf(name);
      const common = { name, width: 1600, rate, rounds: 24, ...known };
      const { params } = sponge(USUAL);
      expect(params).toStrictEqual({ ...common, ...chosen });
      expect(Object.isFrozen(params)).toBe(true);
      if (name.startsWith('hmac')) continue;
      const algorithm = lib[name.replace('sha3-', 'sha3_').replace('-', '') as 'sha3_256'];
      expect(algorithm.params).toStrictEqual(common);
      expect(Object.isFrozen(algorithm.params)).toBe(true);
    }
    expect('params' in lib.hmac).toBe(false);
  });
});
