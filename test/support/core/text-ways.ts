import type * as root from '../../../src/index';

type Lib = typeof root;

/**
 * Every way for text to enter the root entry. Each must give the same for a text as for its UTF-8, which has `size`
 * bytes. This file imports no code, so that it can run on any copy of the library, in any runtime.
 */
export function textWays(k: Lib): Record<string, (x: string | Uint8Array, size: number) => Uint8Array> {
  const s = k.turboshake128.sponge();
  const end = (sponge: root.Absorbing) => k.digest(sponge, 16);
  const custom = k.customSponge({
    permute: (state) => k.keccakPBytes(state, 2),
    state: new Uint8Array(200),
    rate: 168,
  });
  return {
    utf8: (x) => (typeof x === 'string' ? k.utf8(x) : x),
    concat: (x) => k.concat(x, x),
    encodeString: (x) => k.encodeString(x),
    bytepad: (x) => k.bytepad(x, 1),
    'one call': (x) => k.turboshake128(x, 16),
    absorb: (x) => end(k.absorb(s, x)),
    absorbBits: (x, size) => end(k.absorbBits(s, x, Math.max(0, 8 * size - 1))),
    absorbItem: (x) => end(k.absorbItem(s, x)),
    withTrailer: (x) => end(k.withTrailer(s, x)),
    absorbMany: (x) => end(k.absorbMany([s], [x])[0]),
    digestMany: (x) => k.digestMany(s, [x], 16)[0],
    'digestMany on a tree': (x) => k.digestMany(k.kt128.sponge(), [x], 16)[0],
    digestChunks: (x, size) => k.digestChunks(s, x, size || 1, 16),
    leafDigests: (x, size) => k.leafDigests(k.parallelhashxof128.sponge({ blockSize: size || 1 }), x),
    duplexing: (x, size) =>
      size < 199 ? k.duplexing(k.duplex({ rate: 199, rounds: 2 }), x, 16)[1] : new Uint8Array(),
    'a custom sponge': (x) => end(k.absorb(custom, x)),
    'a function name': (x) => k.cshake128('', 16, { functionName: x }),
    'a customization': (x) => end(k.kt128.sponge({ customization: x })),
    'a KMAC key': (x) => k.kmac128(x, '', 16),
    'an HMAC key': (x) => k.hmac(k.sha3_224, x, ''),
    'a tuple': (x) => k.tuplehash128([x], 16),
  };
}
