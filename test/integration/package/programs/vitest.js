import { createHash } from 'node:crypto';
import { absorb, digest, kmac256, sha3_256, toHex } from 'keccak-sponge';
import { absorbStream } from 'keccak-sponge/stream';
import { assert, expect, test, vi } from 'vitest';

const s = sha3_256.sponge();

test('deep equality tells sponges apart', () => {
  const unequal = [
    [absorb(s, 'a'), absorb(s, 'b')],
    [kmac256.sponge('one', 32), kmac256.sponge('two', 32)],
  ];
  for (const [a, b] of unequal) {
    expect(a).not.toEqual(b);
    expect(a).not.toStrictEqual(b);
    assert.notDeepEqual(a, b);
  }
  expect(absorb(absorb(s, 'a'), 'b')).toStrictEqual(absorb(s, 'ab'));
});

test('a snapshot shows no state', () => {
  expect(absorb(s, 'a')).toMatchInlineSnapshot(`
    {
      "params": {
        "name": "sha3-256",
        "outputLength": 32,
        "rate": 136,
        "rounds": 24,
        "suffix": 6,
        "width": 1600,
      },
      "phase": "absorbing",
      "position": 1,
    }
  `);
});

test('a stream is hashed under fake timers', async () => {
  vi.useFakeTimers();
  const data = new Uint8Array(3 << 20);
  expect(toHex(digest(await absorbStream(s, data)))).toBe(createHash('sha3-256').update(data).digest('hex'));
});
