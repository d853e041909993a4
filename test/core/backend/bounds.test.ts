// Jobs that would overrun the kernel's memory, or their own part of it, if a size were judged too small.
import { createHash } from 'node:crypto';
import { narrowKernelFor } from '../../../src/core/backend/js/narrow';
import { DATA } from '../../../src/core/backend/kernel';
import * as lib from '../../../src/index';
import { concat, fromBytes, toBytes } from '../../../src/reference/bits';
import { Sponge, suffixBits } from '../../../src/reference/sponge';
import { onEveryBackend } from '../../support/backends';
import { chunksOf, hex, joined, noise } from '../../support/core/samples';

const shake = (data: string | Uint8Array, outputLength: number) =>
  createHash('shake128', { outputLength }).update(data).digest('hex');

const s = lib.shake128.sponge();

onEveryBackend(() => {
  test('a batch of texts that are three times as long in bytes', () => {
    const text = '€'.repeat(32_000);
    expect(lib.digestMany(s, new Array(6).fill(text), 8).map(hex)).toEqual(new Array(6).fill(shake(text, 8)));
  });

  test('a batch whose trailer is as long as each message', () => {
    const [message, trailer] = [noise(32_000, 1), noise(32_000, 2)];
    const expected = shake(joined([message, trailer]), 8);
    expect(lib.digestMany(lib.withTrailer(s, trailer), new Array(6).fill(message), 8).map(hex)).toEqual(
      new Array(6).fill(expected),
    );
  });

  test.each([
    [300, 32, 0],
    [300, 1000, 0],
    [20, 15_000, 0],
    [20, 40_000, 0],
    [20, 32, 15_000],
    [20, 32, 40_000],
  ])('%d long messages, with digests of %d bytes and a trailer of %d', (count, length, trailerSize) => {
    const [data, trailer] = [noise(count * 1024), noise(trailerSize, 1)];
    const [messages, trailed] = [chunksOf(data, 1024), lib.withTrailer(s, trailer)];
    const expected = messages.map((message) => shake(joined([message, trailer]), length));
    expect(lib.digestMany(trailed, messages, length).map(hex)).toEqual(expected);
    expect(hex(lib.digestChunks(trailed, data, 1024, length))).toBe(expected.join(''));
  });

  test('a batch of digests of no bytes', () => {
    expect(lib.digestMany(s, [noise(2000), 'a', noise(3000)], 0).map(hex)).toEqual(['', '', '']);
  });

  test('a short message with an output longer than the memory', () => {
    expect(hex(lib.shake128('abc', 300_000))).toBe(shake('abc', 300_000));
  });
});

test('a narrow kernel reads and writes nothing past a block of whole words', () => {
  const [message, start] = [noise(40), lib.keccakSponge({ width: 400, rate: 16 })];
  const model = Sponge(400, 20, 128, concat(fromBytes(message), suffixBits(1)), 8 * 48);
  expect(hex(lib.digest(lib.absorb(start, message), 48))).toBe(hex(toBytes(model)));
  lib.squeeze(lib.pad(start), 1024);
  expect(narrowKernelFor(400)!.bytes.subarray(DATA).some(Boolean)).toBe(false);
});

test('an input that makes any call as it is read gets an error, not the digest of zeroed memory', () => {
  const data = Object.defineProperty(noise(8), 'length', { get: () => (lib.toHex(new Uint8Array(1)), 8) });
  expect(() => lib.sha3_256(data)).toThrow('keccak-sponge: an input must be inert');
});
