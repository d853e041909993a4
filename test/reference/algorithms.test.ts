import { createHash, createHmac } from 'node:crypto';
import { hmac } from 'noble-hashes-2/hmac.js';
import * as addons from 'noble-hashes-2/sha3-addons.js';
import * as noble from 'noble-hashes-2/sha3.js';
import * as reference from '../../src/reference';
import { hex } from '../support/core/samples';

const pattern = (length: number) => Uint8Array.from({ length }, (_, i) => i % 251);
const around = (rate: number) => [0, rate - 1, rate, rate + 1].map(pattern);

describe.each([224, 256, 384, 512] as const)('at %i bits', (d) => {
  const inputs = around(200 - d / 4);
  const [sha3, keccak] = [reference[`sha3_${d}`], reference[`keccak${d}`]];

  test('SHA-3 and its HMAC agree with node:crypto', () => {
    for (const x of inputs) {
      expect(hex(sha3(x))).toBe(createHash(`sha3-${d}`).update(x).digest('hex'));
      expect(hex(reference.hmac(sha3, x, 'text'))).toBe(
        createHmac(`sha3-${d}`, x).update('text').digest('hex'),
      );
    }
  });

  test('legacy Keccak and its HMAC agree with noble', () => {
    for (const x of inputs) {
      expect(keccak(x)).toEqual(noble[`keccak_${d}`](x));
      expect(reference.hmac(keccak, x, x)).toEqual(hmac(noble[`keccak_${d}`], x, x));
    }
  });
});

describe.each([128, 256] as const)('at strength %i, noble agrees on', (n) => {
  const rate = 200 - n / 4;
  const dkLen = rate + 1;
  const customization = pattern(5);
  const theirs = { dkLen, personalization: customization };

  test('SHAKE and TurboSHAKE', () => {
    for (const x of around(rate)) {
      expect(reference[`shake${n}`](x, dkLen)).toEqual(noble[`shake${n}`](x, { dkLen }));
      for (const D of [undefined, 0x01, 0x7f]) {
        const expected = addons[`turboshake${n}`](x, { dkLen, D });
        expect(reference[`turboshake${n}`](x, dkLen, { domain: D })).toEqual(expected);
      }
    }
  });

  test('cSHAKE, also where bytepad adds nothing', () => {
    for (const [N, S] of [0, 3].flatMap((N) => [0, rate - 7].map((S) => [pattern(N), pattern(S)]))) {
      const expected = addons[`cshake${n}`](pattern(9), { dkLen, NISTfn: N, personalization: S });
      expect(reference[`cshake${n}`](pattern(9), dkLen, { functionName: N, customization: S })).toEqual(
        expected,
      );
    }
  });

  test('KMAC', () => {
    for (const key of [0, 32, rate - 5].map(pattern)) {
      const x = pattern(9);
      expect(reference[`kmac${n}`](key, x, dkLen, { customization })).toEqual(
        addons[`kmac${n}`](key, x, theirs),
      );
      expect(reference[`kmacxof${n}`](key, x, dkLen)).toEqual(addons[`kmac${n}xof`](key, x, { dkLen }));
    }
  });

  test('TupleHash', () => {
    for (const x of [[], [0], [3, 0, 32]].map((lengths) => lengths.map(pattern))) {
      expect(reference[`tuplehash${n}`](x, dkLen, { customization })).toEqual(
        addons[`tuplehash${n}`](x, theirs),
      );
      expect(reference[`tuplehashxof${n}`](x.values(), dkLen)).toEqual(
        addons[`tuplehash${n}xof`](x, { dkLen }),
      );
    }
  });

  test('ParallelHash', () => {
    for (const x of around(8)) {
      const [options, same] = [
        { blockSize: 8, customization },
        { ...theirs, blockLen: 8 },
      ];
      expect(reference[`parallelhash${n}`](x, dkLen, options)).toEqual(addons[`parallelhash${n}`](x, same));
      expect(reference[`parallelhashxof${n}`](x, dkLen, options)).toEqual(
        addons[`parallelhash${n}xof`](x, same),
      );
    }
  });

  test('KT, with one chunk and with two', () => {
    expect(reference[`kt${n}`]('', 32)).toEqual(addons[`kt${n}`](pattern(0), { dkLen: 32 }));
    for (const x of [8185, 8186].map(pattern)) {
      expect(reference[`kt${n}`](x, dkLen, { customization })).toEqual(addons[`kt${n}`](x, theirs));
    }
  });
});

test('text is UTF-8, and a view stands for its own bytes', () => {
  const text = 'a%41 \n\0é€😀';
  const expected = createHash('sha3-256').update(text).digest('hex');
  const padded = new TextEncoder().encode(`..${text}..`);
  const bytes = padded.subarray(2, -2);
  for (const input of [text, bytes, bytes.slice().buffer, new DataView(padded.buffer, 2, bytes.length)]) {
    expect(hex(reference.sha3_256(input))).toBe(expected);
  }
});
