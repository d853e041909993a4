import { createHmac, hkdfSync, pbkdf2Sync } from 'node:crypto';
import { hkdf } from '@noble/hashes/hkdf';
import { hmac } from '@noble/hashes/hmac';
import { pbkdf2 } from '@noble/hashes/pbkdf2';
import fc from 'fast-check';
import { hkdf as hkdf2 } from 'noble-hashes-2/hkdf.js';
import { hmac as hmac2 } from 'noble-hashes-2/hmac.js';
import { pbkdf2 as pbkdf22 } from 'noble-hashes-2/pbkdf2.js';
import { toNoble } from '../src/compat/noble/index';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '../src/index';
import { hex } from '../test/support/core/samples';
import { onEveryBackend } from '../test/support/backends';

const hashes = fc.constantFrom(sha3_224, sha3_256, sha3_384, sha3_512);
const bytes = fc.uint8Array({ maxLength: 200, size: 'max' });
const length = fc.integer({ min: 1, max: 150 });

onEveryBackend(() => {
  describe.each([
    { version: 1, hmac, hkdf, pbkdf2 },
    { version: 2, hmac: hmac2, hkdf: hkdf2, pbkdf2: pbkdf22 },
  ])('noble $version agrees with node:crypto', (noble) => {
    test('in hmac', () => {
      fc.assert(
        fc.property(hashes, bytes, bytes, (hash, key, data) => {
          const expected = createHmac(hash.params.name, key).update(data).digest('hex');
          expect(hex(noble.hmac(toNoble(hash), key, data))).toBe(expected);
        }),
      );
    });

    test('in hkdf', () => {
      fc.assert(
        fc.property(hashes, bytes, bytes, bytes, length, (hash, key, salt, info, size) => {
          const expected = new Uint8Array(hkdfSync(hash.params.name, key, salt, info, size));
          expect(hex(noble.hkdf(toNoble(hash), key, salt, info, size))).toBe(hex(expected));
        }),
      );
    });

    test('in pbkdf2', () => {
      fc.assert(
        fc.property(
          hashes,
          bytes,
          bytes,
          fc.integer({ min: 1, max: 4 }),
          length,
          (hash, key, salt, c, dkLen) => {
            const expected = pbkdf2Sync(key, salt, c, dkLen, hash.params.name);
            expect(hex(noble.pbkdf2(toNoble(hash), key, salt, { c, dkLen }))).toBe(hex(expected));
          },
        ),
      );
    });
  });
});
