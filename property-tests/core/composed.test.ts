// The functions that are composed of other algorithms, against the reference model and against noble's parts.
import { expand_message_xof } from '@noble/curves/abstract/hash-to-curve';
import * as noble from '@noble/hashes/sha3';
import fc from 'fast-check';
import * as addons from 'noble-hashes-2/sha3-addons.js';
import * as lib from '../../src/index';
import * as reference from '../../src/reference';
import { onEveryBackend } from '../../test/support/backends';
import { code, refuses, thrownBy } from '../../test/support/core/refusals';
import { bytesOf, bytesWith, hex, inputsAt, joined, lengthsAt } from '../../test/support/core/samples';

const strengths = fc.constantFrom(128 as const, 256 as const);
const inputs = fc.oneof(inputsAt(168), inputsAt(136));
const lengths = lengthsAt(136).map((length) => length + 4);
const RUNS = { numRuns: 40 };

// The model is slow, and does not depend on the backend.
onEveryBackend((kernel) => {
  const sides: any[] = kernel === 'wasm' ? [lib, reference] : [lib];

  test('expandMessageXof', () => {
    const dsts = fc
      .oneof(inputs, bytesWith(fc.integer({ min: 254, max: 257 })))
      .filter(({ length }) => length > 0);
    fc.assert(
      fc.property(
        strengths,
        inputs,
        lengths,
        dsts,
        fc.constantFrom(128, 129, 224, 256),
        (n, data, length, dst, bits) => {
          const securityBits = Math.min(bits, n);
          const expected = expand_message_xof(
            bytesOf(data),
            bytesOf(dst),
            length,
            securityBits,
            noble[`shake${n}`],
          );
          for (const k of sides)
            expect(k.expandMessageXof(k[`shake${n}`], data, length, { dst, securityBits })).toEqual(expected);
        },
      ),
      RUNS,
    );
  });

  test('the KDF', () => {
    fc.assert(
      fc.property(
        strengths,
        inputs.filter(({ length }) => length > 0),
        inputs,
        lengths,
        fc.option(inputs, { nil: undefined }),
        (n, secret, info, dkLen, salt) => {
          const key = salt === undefined ? new Uint8Array(n === 128 ? 164 : 132) : bytesOf(salt);
          const expected = addons[`kmac${n}`](key, joined(['\0\0\0\x01', secret, info]), {
            dkLen,
            personalization: bytesOf('KDF'),
          });
          for (const k of sides) expect(k[`kdfKmac${n}`](secret, info, dkLen, { salt })).toEqual(expected);
        },
      ),
      RUNS,
    );
  });

  test('HopMAC', () => {
    const long = fc.oneof(
      { weight: 5, arbitrary: inputs },
      { weight: 1, arbitrary: bytesWith(lengthsAt(8192)) },
    );
    fc.assert(
      fc.property(strengths, long, long, lengths, inputs, (n, key, data, dkLen, customization) => {
        const kt = addons[`kt${n}`];
        const inner = kt(bytesOf(data), { dkLen: n / 4, personalization: bytesOf(customization) });
        const expected = kt(bytesOf(key), { dkLen, personalization: inner });
        for (const k of sides) expect(k[`hopmac${n}`](key, data, dkLen, { customization })).toEqual(expected);
      }),
      RUNS,
    );
  });
});

test("expandMessageXof gives RFC 9380's answer for 'abc'", () => {
  const dst = 'QUUX-V01-CS02-with-expander-SHAKE128';
  expect(hex(lib.expandMessageXof(lib.shake128, 'abc', 32, { dst }))).toBe(
    '8696af52a4d862417c0763556073f47bc9b9ba43c99b505305cb1ec04a9ab468',
  );
});

test('securityBits is needed just where the bytes of dst pass 255', () => {
  const expand = (k: any, dst: string, securityBits?: number) =>
    k.expandMessageXof(k.shake256, '', 8, { dst, securityBits });
  expect(expand(lib, 'a'.repeat(255))).toEqual(expand(reference, 'a'.repeat(255), 256));
  refuses(() => expand(lib, 'ж'.repeat(128)), 'INPUT', 'expandMessageXof: securityBits', 'over 255 bytes');
  expect(thrownBy(() => expand(reference, 'ж'.repeat(128))).code).toBe('ERR_SPONGE_INPUT');
});

test('expandMessageXof takes no other XOF', () => {
  for (const xof of [lib.rawshake128, lib.cshake128, lib.turboshake128, lib.kt128]) {
    refuses(() => lib.expandMessageXof(xof, '', 8, { dst: 'tag' }), 'INPUT', 'expandMessageXof: xof');
  }
});

describe.each<[string, any]>([
  ['the library', lib],
  ['the reference model', reference],
])('%s refuses what is too weak', (_, k) => {
  test.each([128, 256])('securityBits is from 128 to the strength of SHAKE%i', (n) => {
    for (const dst of ['short', `${'d'.repeat(256)}5`]) {
      const expand = (securityBits: number) =>
        k.expandMessageXof(k[`shake${n}`], 'm', 32, { dst, securityBits });
      for (const bits of [1, 127, n + 1]) expect(() => expand(bits)).toThrow(code('RANGE'));
      for (const bits of [128, n]) expect(expand(bits)).toHaveLength(32);
    }
  });

  test.each([128, 256])('a tag of HopMAC%i has 4 bytes or more', (n) => {
    for (const length of [0, 3]) expect(() => k[`hopmac${n}`]('key', 'm', length)).toThrow(code('RANGE'));
    expect(k[`hopmac${n}`]('key', 'm', 4)).toHaveLength(4);
  });

  test.each([128, 256])('the KDF on KMAC%i takes a secret, and gives a key', (n) => {
    const kdf = k[`kdfKmac${n}`];
    for (const secret of ['', new Uint8Array(0)])
      expect(() => kdf(secret, 'info', 32)).toThrow(code('RANGE'));
    expect(() => kdf('secret', 'info', 0)).toThrow(code('RANGE'));
    expect(kdf('s', '', 1)).toHaveLength(1);
  });
});
