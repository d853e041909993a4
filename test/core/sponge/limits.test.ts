// Lengths that do not fit, and positions far past 32 bits.
import { createHash } from 'node:crypto';
import * as lib from '../../../src/index';
import { concat, fromBytes, toBytes } from '../../../src/reference/bits';
import { length_encode } from '../../../src/reference/rfc9861';
import { right_encode } from '../../../src/reference/sp800-185';
import { algorithmNamed, USUAL } from '../../support/core/algorithms';
import { outputOf } from '../../support/core/histories';
import { equalOnEveryBackend } from '../../support/core/laws';
import { movedTo } from '../../support/core/positions';
import { refuses, untyped } from '../../support/core/refusals';
import { bytesOf, joined, noise, NONE } from '../../support/core/samples';

const { absorb, absorbLeafDigests, digest, pad, squeeze, verify, withOutputLength } = lib;
const MAX = 2 ** 53 - 1;
const shake = () => lib.shake128.sponge();

describe('an output with an end', () => {
  test('cannot be squeezed past it, and is as good as before after the attempt', () => {
    const [rest] = squeeze(pad(lib.sha3_256.sponge()), 30);
    refuses(() => squeeze(rest, 3), 'RANGE', 'squeeze: length', 'the 2 bytes', 'got 3$');
    refuses(() => lib.squeezeMany([pad(shake()), rest], 300), 'RANGE', 'squeezeMany: length');
    expect(squeeze(rest, 2)[1]).toEqual(bytesOf(createHash('sha3-256').digest().subarray(30)));
  });

  test('has no digest of another length', () => {
    const s = lib.sha3_256.sponge();
    refuses(() => digest(s, 16), 'RANGE', 'digest: length', '32', 'got 16$');
    refuses(() => lib.digestMany(s, [], 33), 'RANGE', 'digestMany: length');
    refuses(() => lib.digestChunks(s, '', 1, 0), 'RANGE', 'digestChunks: length');
  });

  test('may be longer than one call returns, and then is bound in full', () => {
    for (const length of [2 ** 29, 2 ** 32, MAX]) {
      const { key } = USUAL;
      const start = lib.cshake128.sponge({ functionName: 'KMAC' });
      const defined = absorb(
        start,
        joined([lib.bytepad(lib.encodeString(key), 168), lib.rightEncode(8n * BigInt(length))]),
      );
      expect(squeeze(pad(lib.kmac128.sponge(key, length)), 16)[1]).toEqual(digest(defined, 16));
    }
    const huge = withOutputLength(shake(), 2 ** 31);
    refuses(() => digest(huge), 'RANGE', 'digest: length');
    refuses(() => verify(huge, new Uint8Array(2 ** 31)), 'RANGE', 'verify: outputLength');
    expect(verify(huge, NONE)).toBe(false);
  });

  test('needs 4 bytes to be verified', () => {
    refuses(() => verify(shake(), noise(32)), 'UNSUPPORTED', 'verify: s', 'endless');
    refuses(
      () => verify(withOutputLength(shake(), 3), lib.shake128('', 3)),
      'UNSUPPORTED',
      'verify: s',
      'got 3$',
    );
    expect(verify(withOutputLength(shake(), 4), lib.shake128('', 4))).toBe(true);
  });
});

describe('a batch', () => {
  test('has one input for each sponge', () => {
    refuses(
      () => lib.absorbMany([shake(), shake()], ['']),
      'RANGE',
      'absorbMany: inputs',
      '2 sponges',
      'got 1$',
    );
    refuses(() => lib.absorbMany([], ['']), 'RANGE', 'absorbMany: inputs');
  });

  test('names the element that is bad or missing, and leaves the others', () => {
    const s = shake();
    refuses(() => lib.absorbMany([s, s], [noise(500), '\ud800']), 'INPUT', 'absorbMany: inputs[1]');
    refuses(() => lib.digestMany(s, Array(2), 8), 'INPUT', 'digestMany: inputs[0]');
    refuses(() => lib.padMany([s, s, untyped(null)]), 'INPUT', 'padMany: sponges[2]');
    expect(digest(s, 16)).toEqual(lib.shake128('', 16));
  });

  test('of no chunks needs no room for one', () => {
    for (const data of ['', NONE]) expect(lib.digestChunks(shake(), data, MAX, 8)).toEqual(NONE);
  });

  test('of chunks has no partial one, and no more output than one call returns', () => {
    refuses(
      () => lib.digestChunks(shake(), 'abcé', 2, 8),
      'RANGE',
      'digestChunks: data',
      'chunks of 2',
      'got 5 bytes',
    );
    refuses(() => lib.digestChunks(shake(), 'ab', 1, 2 ** 30), 'RANGE', "digestChunks: the result's length");
  });
});

describe('leaves', () => {
  const tree = () => absorb(lib.parallelhash128.sponge(32, { blockSize: 8 }), noise(16));

  test('and their digests must be whole', () => {
    refuses(() => lib.leafDigests(tree(), noise(9)), 'RANGE', 'leafDigests: data', 'leaves of 8');
    refuses(
      () => absorbLeafDigests(tree(), noise(33), 16),
      'RANGE',
      'absorbLeafDigests: digests',
      'digests of 32',
    );
  });

  test('that are lost or out of order are noticed', () => {
    for (const offset of [8, 24]) {
      refuses(
        () => absorbLeafDigests(tree(), noise(32), offset),
        'RANGE',
        'absorbLeafDigests: offset',
        '16',
        `got ${offset}$`,
      );
    }
  });

  test('start only at a border, and in KT after the first chunk', () => {
    const rows = [
      [absorb(tree(), 'x'), 'at 17 bytes$'],
      [lib.absorbBits(tree(), 'x', 3), 'at 16 bytes and 3 bits$'],
      [lib.kt128.sponge(), '8192 plus a multiple of 8192'],
      [absorb(lib.kt128.sponge(), noise(8191)), 'at 8191 bytes$'],
    ] as const;
    for (const [s, got] of rows)
      refuses(() => absorbLeafDigests(s, noise(32), s.position), 'PHASE', 'absorbLeafDigests: s', got);
  });
});

describe('past 32 bits', () => {
  const POSITIONS = [2 ** 29, 2 ** 31, 2 ** 32, 2 ** 52];

  test('a sponge goes on as it does at the same place in an earlier block', () => {
    const data = noise(400);
    for (const far of POSITIONS) {
      const near = 168 + (far % 168);
      const [absorbing, squeezing] = [absorb(shake(), noise(near)), squeeze(pad(shake()), near)[0]];
      const goOn = () => [absorb(movedTo(absorbing, far), data), squeeze(movedTo(squeezing, far), 400)[0]];
      const expected = [absorb(absorbing, data), squeeze(squeezing, 400)[0]].map((s) => [
        far + 400,
        outputOf(s),
      ]);
      equalOnEveryBackend(() => goOn().map((s) => [s.position, outputOf(s)]), expected);
    }
  });

  test('ParallelHash takes the digests of leaves of 4 GiB', () => {
    const [blockSize, digests] = [2 ** 32, noise(3 * 32)];
    const s = absorbLeafDigests(lib.parallelhash128.sponge(32, { blockSize }), digests, 0);
    const z = joined([
      Uint8Array.of(5, 1, 0, 0, 0, 0),
      digests,
      lib.shake128('tail', 32),
      Uint8Array.of(4, 1, 1, 0, 2),
    ]);
    const expected = algorithmNamed('cshake128').noble(
      { ...USUAL, functionName: bytesOf('ParallelHash'), customization: NONE },
      [z],
    );
    expect(s.position).toBe(3 * blockSize);
    equalOnEveryBackend(
      () => digest(absorb(lib.importState(lib.exportState(s), 'absorbing'), 'tail')),
      expected,
    );
  });

  test('a tree counts its leaves in full', () => {
    // 21 digests fill four blocks of the root, so it is at the same place after any multiple of them.
    const count = 21 * 2 ** 33;
    const digests = noise(21 * 32);
    const parallel = absorbLeafDigests(lib.parallelhashxof128.sponge({ blockSize: 1 }), digests, 0);
    const z = joined([Uint8Array.of(1, 1), digests, toBytes(concat(right_encode(count), right_encode(0)))]);
    expect(digest(movedTo(parallel, count), 32)).toEqual(
      lib.cshake128(z, 32, { functionName: 'ParallelHash' }),
    );

    const kt = absorbLeafDigests(absorb(lib.kt128.sponge(), noise(8192)), digests, 8192);
    const last = lib.turboshake128('\0', 32, { domain: 0x0b });
    const ending = toBytes(concat(length_encode(count + 1), fromBytes([0xff, 0xff])));
    const finalNode = joined([noise(8192), '\x03\0\0\0\0\0\0\0', digests, last, ending]);
    expect(digest(movedTo(kt, 8192 * (count + 1)), 32)).toEqual(
      lib.turboshake128(finalNode, 32, { domain: 0x06 }),
    );
  });
});

describe('totals stop at 2^53 - 1 bytes', () => {
  test('of input, however it comes', () => {
    const s = movedTo(shake(), MAX - 3);
    const calls = {
      absorb: () => absorb(s, 'four'),
      absorbItem: () => lib.absorbItem(s, 'ab'),
      absorbBits: () => lib.absorbBits(lib.absorbBits(s, 'four', 31), 'x', 1),
      absorbMany: () => lib.absorbMany([s], ['four']),
      digestMany: () => lib.digestMany(s, ['four'], 8),
      digestChunks: () => lib.digestChunks(s, 'four', 4, 8),
      duplexing: () => lib.duplexing(movedTo(lib.duplex({ rate: 8 }), MAX - 3), 'four', 0),
      absorbLeafDigests: () =>
        absorbLeafDigests(lib.parallelhashxof128.sponge({ blockSize: 2 ** 52 }), noise(64), 0),
    };
    for (const [name, call] of Object.entries(calls))
      refuses(call, 'RANGE', `${name}: the input`, '2^53 - 1');
    refuses(() => lib.absorbBits(s, 'four', 32), 'RANGE', 'absorbBits: the input', `got 4 after ${MAX - 3}$`);
    expect(absorb(s, 'abc').position).toBe(MAX);
  });

  test('of output', () => {
    const s = movedTo(pad(shake()), MAX - 3);
    refuses(() => squeeze(s, 4), 'RANGE', 'squeeze: length', 'the 3 bytes');
    refuses(() => digest(s, 4), 'RANGE', 'digest: length', 'the 3 bytes');
    expect(squeeze(s, 3)[0].position).toBe(MAX);
  });
});
