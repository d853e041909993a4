import * as lib from '../../../../src/index';
import { refuses, untyped } from '../../../support/core/refusals';
import { joined, noise, NONE, range } from '../../../support/core/samples';
import { type Fields, rewritten, savedState } from '../../../support/core/saved-format';

const { absorb, exportState, importState, pad } = lib;

const STARTS = {
  sha3: () => absorb(lib.sha3_256.sponge(), 'abc'),
  'padded sha3': () => pad(lib.sha3_256.sponge()),
  shake: () => lib.shake128.sponge(),
  cshake: () => lib.cshake128.sponge({ customization: 'c' }),
  turboshake: () => lib.turboshake128.sponge(),
  kmac: () => lib.kmac128.sponge('key', 32),
  tuplehash: () => lib.tuplehash128.sponge(32),
  hmac: () => lib.hmac.sponge(lib.sha3_256, 'key'),
  parallelhash: () => absorb(lib.parallelhash128.sponge(32, { blockSize: 8 }), 'abc'),
  kt: () => lib.kt128.sponge(),
  keccak: () => lib.keccakSponge({ rate: 10, width: 200 }),
  duplex: () => lib.duplex({ rate: 10 }),
};

const isRefused = (bytes: Uint8Array, ...parts: string[]) =>
  refuses(() => importState(bytes, 'absorbing'), 'FORMAT', 'importState: bytes', ...parts);

describe('damage is refused:', () => {
  const saved = () => exportState(lib.withTrailer(STARTS.keccak(), 'end'));

  test('a cut at any byte, and trailing bytes', () => {
    const whole = saved();
    for (const length of range(whole.length)) {
      const got =
        length < 5
          ? 'another kind'
          : length < 68
            ? `cut short at ${length}`
            : `${length} bytes where the header says 112$`;
      isRefused(whole.slice(0, length), got);
    }
    isRefused(joined([whole, '\0']), '113 bytes where');
  });

  test('a changed bit in any byte', () => {
    const whole = saved();
    for (const at of range(whole.length)) {
      const got =
        at < 4 ? 'another kind' : at === 4 ? 'version' : at >= 62 && at < 68 ? 'header says' : 'checksum';
      isRefused(
        whole.map((byte, i) => (i === at ? byte ^ (1 << (at % 8)) : byte)),
        got,
      );
    }
  });

  test('a later version, which is named as such whatever follows', () => {
    isRefused(joined(['KSPG', Uint8Array.of(2)]), 'version 2', 'later version');
    isRefused(rewritten(saved(), { version: 0 }), 'unknown format version 0$');
  });
});

test('under a correct checksum, a field that the library would not write is refused', () => {
  const rows: [keyof typeof STARTS, Fields, string][] = [
    ['sha3', { trailerLength: 2 ** 32 - 1 }, 'header says'],
    ['sha3', { phase: 3 }, 'unknown phase'],
    ['sha3', { phase: 2 }, 'sha3-256 that is duplexing'],
    ['duplex', { phase: 0 }, 'duplex that is absorbing'],
    ['sha3', { name: 'sha3-999' }, 'unknown algorithm'],
    ['sha3', { name: 'sha3-256\0x' }, 'unknown algorithm'],
    ['sha3', { name: 'sha3\0-256' }, 'unknown algorithm'],
    ['sha3', { name: 'sha3-256'.padStart(24, '\0') }, 'unknown algorithm'],
    ['sha3', { name: 'constructor' }, 'unknown algorithm'],
    ['keccak', { name: 'custom' }, 'unknown algorithm'],
    ['hmac', { name: 'hmac-shake128' }, 'unknown algorithm'],
    ['sha3', { width: 800 }, 'sha3-256 with the wrong width'],
    ['sha3', { rate: 199 }, 'wrong rate'],
    ['sha3', { rounds: 0 }, 'wrong rounds'],
    ['sha3', { suffix: 1 }, 'wrong suffix'],
    ['cshake', { suffix: 6 }, 'wrong suffix'],
    ['keccak', { suffix: 0 }, 'wrong suffix'],
    ['sha3', { outputLength: 4 }, 'wrong outputLength'],
    ['sha3', { hasOutputLength: 0, outputLength: 0 }, 'wrong outputLength'],
    ['duplex', { hasOutputLength: 1 }, 'wrong outputLength'],
    ['sha3', { leafSize: 8 }, 'wrong leafSize'],
    ['kt', { leafSize: 4096 }, 'wrong leafSize'],
    ['shake', { hasOutputLength: 2 }, 'neither present nor absent'],
    ['shake', { outputLength: 32 }, 'neither present nor absent'],
    ['kmac', { hasOutputLength: 0, outputLength: 0 }, 'kmac128.sponge: length'],
    ['parallelhash', { leafSize: 0 }, 'blockSize'],
    ['turboshake', { suffix: 0x80 }, 'domain'],
    ['keccak', { rate: 25 }, 'keccakSponge: rate'],
    ['keccak', { rate: 0 }, 'keccakSponge: rate'],
    ['duplex', { width: 100 }, 'duplex: width'],
    ['keccak', { width: 400 }, '25 bytes of state where 50 belong'],
    ['sha3', { name: 'hmac-sha3-256' }, '200 bytes of state where 400 belong'],
    ['hmac', { phase: 1 }, '400 bytes of state where 200 belong'],
    ['sha3', { position: 2n ** 53n }, 'past 2^53 - 1 as its position'],
    ['kmac', { outputLength: 2n ** 64n - 1n }, 'past 2^53 - 1 as its outputLength'],
    ['parallelhash', { leafSize: 2n ** 53n }, 'past 2^53 - 1 as its leafSize'],
    ['padded sha3', { position: 33 }, 'past the end of the output'],
    ['sha3', { bitCount: 8 }, 'partial byte'],
    ['sha3', { bitCount: 3, bits: 8 }, 'partial byte'],
    ['padded sha3', { bitCount: 1 }, 'partial byte'],
    ['tuplehash', { bitCount: 1 }, 'partial byte'],
    ['kt', { bitCount: 1 }, 'partial byte'],
    ['kmac', { phase: 1 }, 'a trailer in a value that is squeezing'],
    ['parallelhash', { position: 8 }, 'a leaf that has not begun'],
  ];
  for (const [start, fields, got] of rows) isRefused(rewritten(exportState(STARTS[start]()), fields), got);
});

test('an unknown name is not shown, since the bytes may be anything', () => {
  expect(isRefused(savedState({ name: 'hunter2' }, [NONE])).message).not.toContain('hunter2');
});

test('the phase must be the one named', () => {
  const phases = ['absorbing', 'squeezing', 'duplexing'] as const;
  for (const value of [STARTS.sha3(), STARTS['padded sha3'](), STARTS.duplex()]) {
    for (const phase of phases.filter((other) => other !== value.phase)) {
      const call = () => importState(exportState(value), phase);
      refuses(call, 'PHASE', 'importState: the saved state', `must be ${phase}`, `is ${value.phase}`);
    }
  }
  const misspelt = () => importState(exportState(STARTS.sha3()), untyped('absorb'));
  refuses(misspelt, 'INPUT', 'importState: phase', ...phases);
});

test('the bytes may lie anywhere in a buffer, and are not kept', () => {
  const s = lib.withTrailer(STARTS.sha3(), 'def');
  const buffer = joined([noise(7), exportState(s), noise(7)]);
  const restored = importState(buffer.subarray(7, -7), 'absorbing');
  buffer.fill(0);
  expect(lib.digest(restored)).toEqual(lib.sha3_256('abcdef'));
});

test('an output of no bytes is told from one with no end', () => {
  const s = importState(exportState(pad(lib.withOutputLength(STARTS.shake(), 0))), 'squeezing');
  expect(s.params.outputLength).toBe(0);
});

test('the largest position opens', () => {
  const position = Number.MAX_SAFE_INTEGER;
  expect(importState(rewritten(exportState(STARTS.shake()), { position }), 'absorbing').position).toBe(
    position,
  );
});

test('a padded sponge with a rate of one byte still has its first byte to give', () => {
  const s = pad(lib.keccakSponge({ rate: 1 }));
  expect(lib.digest(importState(exportState(s), 'squeezing'), 8)).toEqual(lib.digest(s, 8));
});
