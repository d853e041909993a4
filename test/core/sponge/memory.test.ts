// What calls take from memory, and what they leave in it.
import { kmac128 as nobleKmac, parallelhash128 as nobleParallel } from '@noble/hashes/sha3-addons';
import * as lib from '../../../src/index';
import { equalOnEveryBackend } from '../../support/core/laws';
import { noise } from '../../support/core/samples';

describe('a long input is never copied whole', () => {
  const text = 'x'.repeat(4 << 20);
  const bytes = new Uint8Array(text.length);
  const s = lib.turboshake128.sponge();
  test.each(
    Object.entries({
      'one call': () => lib.turboshake128(text, 32),
      'a key': () => lib.kmac128(text, '', 32),
      absorb: () => lib.absorb(s, text),
      'absorb inside a byte': () => lib.absorb(lib.absorbBits(s, 'x', 3), bytes),
      absorbItem: () => lib.absorbItem(s, text),
      absorbMany: () => lib.absorbMany([s], [text]),
      digestMany: () => lib.digestMany(s, [text], 32),
      digestChunks: () => lib.digestChunks(s, text, 4096, 1),
    }),
  )('by %s', (_, call) => {
    const before = process.memoryUsage().arrayBuffers;
    call();
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(text.length / 4);
  });
});

test("leaves and keys may be larger than the kernel's memory", () => {
  const data = noise(700_000);
  for (const blockSize of [130_000, 300_000]) {
    const expected = nobleParallel(data, { dkLen: 32, blockLen: blockSize });
    equalOnEveryBackend(() => lib.parallelhash128(data, 32, { blockSize }), expected, `${blockSize}`);
  }
  equalOnEveryBackend(() => lib.kmac128(data, 'x', 32), nobleKmac(data, 'x', { dkLen: 32 }), 'key');
});
