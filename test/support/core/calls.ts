// One call of each kind, on a secret of any size. This file imports no code, so that it can run on any copy.
import type * as inPlace from '../../../src/in-place';
import type * as root from '../../../src/index';
import type { Library } from './library';

/** Wraps each value that a call is given or makes on purpose, as opposed to what the library makes on the way. */
export type Keep = <T>(value: T) => T;

const textOf = (secret: Uint8Array) =>
  Array.from(secret, (byte) => String.fromCharCode(97 + (byte & 15))).join('');

export function callsOn(
  k: Library & typeof inPlace,
  keep: Keep = (value) => value,
): Record<string, (secret: Uint8Array) => unknown> {
  const keyed = (secret: Uint8Array) => keep(k.kmacxof128.sponge(secret));
  const holding = (s: root.Absorbing, secret: Uint8Array) => keep(k.absorb(keep(s), secret));
  const trailed = (secret: Uint8Array) => keep(k.withTrailer(keyed(secret), secret));
  const tree = (blockSize: number) => keep(k.parallelhashxof128.sponge({ blockSize }));
  const lanes = (secret: Uint8Array) =>
    Array.from({ length: 25 }, (_, i) => BigInt(secret[i % secret.length]));
  const narrow = (width: number) => (secret: Uint8Array) =>
    k.digest(holding(k.keccakSponge({ rate: 13, width, rounds: 3 }), secret), 30);
  const { strobe, merlin, structured, sample } = k;
  // Each way to write is here. The keys that are not ASCII, and the members of the set, are sorted in a copy.
  const valueOf = (secret: Uint8Array) => {
    const text = textOf(secret);
    return {
      text,
      set: new Set([secret, text]),
      [`é${text}`]: [secret[0] + 0.1, BigInt(secret[0] | 256) << 64n],
    };
  };
  const cipher = (secret: Uint8Array) => keep(strobe.key(keep(strobe.start('test')), secret));
  return {
    'one call': (secret) => k.sha3_256(secret),
    'one call on text': (secret) => k.shake128(textOf(secret), 33),
    'a long output': (secret) => k.turboshake256(secret, 33_001),
    'three calls': (secret) => k.squeeze(keep(k.pad(holding(k.shake128.sponge(), secret))), 200),
    'absorb of text': (secret) => k.absorb(keyed(secret), textOf(secret)),
    absorbItem: (secret) => k.absorbItem(keyed(secret), textOf(secret)),
    // The first item ends inside its block. The second has few enough characters for that, but too many bytes.
    'short items': (secret) =>
      k.absorbItem(
        keep(k.absorbItem(keyed(secret), textOf(secret).slice(0, 9))),
        textOf(secret).slice(0, 9) + '€'.repeat(55),
      ),
    absorbBits: (secret) =>
      k.absorbBits(keep(k.absorbBits(keyed(secret), secret, 5)), textOf(secret), 8 * secret.length - 1),
    'a last byte of 3 bits': (secret) => k.digest(keep(k.absorbBits(keep(k.sha3_256.sponge()), secret, 3))),
    'a last byte of 7 bits': (secret) => k.digest(keep(k.absorbBits(keep(k.sha3_256.sponge()), secret, 7))),
    trailers: (secret) => k.digest(trailed(secret), 32),
    verify: (secret) => k.verify(keep(k.kmac128.sponge(secret, 32)), keep(new Uint8Array(32))),
    cSHAKE: (secret) => k.cshake128(secret, 32, { customization: secret }),
    'a cSHAKE sponge': (secret) => k.cshake128.sponge({ functionName: secret }),
    KMAC: (secret) => k.kmac256(secret, secret, 32, { customization: secret }),
    'a KMAC sponge': (secret) => k.kmac256.sponge(secret, 32, { customization: secret }),
    HMAC: (secret) => k.hmac(k.sha3_512, secret, secret),
    'HMAC with a text key': (secret) => k.hmac(k.sha3_256, textOf(secret), textOf(secret)),
    'an HMAC sponge': (secret) => k.digest(holding(k.hmac.sponge(k.sha3_256, textOf(secret)), secret)),
    'a padded HMAC sponge': (secret) => k.pad(holding(k.hmac.sponge(k.sha3_256, secret), secret)),
    TupleHash: (secret) => k.tuplehash128([secret, textOf(secret)], 32, { customization: secret }),
    'a TupleHash sponge': (secret) => k.tuplehash128.sponge(32, { customization: secret }),
    ParallelHash: (secret) => k.parallelhash128(secret, 32, { blockSize: 70, customization: secret }),
    'long leaves': (secret) => k.absorb(tree(33_000), secret),
    KT: (secret) => k.kt128(secret, 32, { customization: secret }),
    expandMessageXof: (secret) => k.expandMessageXof(k.shake128, secret, 32, { dst: 'tag' }),
    'a KDF': (secret) => k.kdfKmac128(secret, textOf(secret), 32, { salt: secret }),
    HopMAC: (secret) => k.hopmac128(secret, secret, 32),
    'STROBE that mixes': (secret) => strobe.ratchet(keep(strobe.ad(cipher(secret), textOf(secret))), 16),
    'STROBE that encrypts': (secret) => strobe.sendEnc(cipher(secret), secret),
    "STROBE's tags": (secret) => {
      const s = cipher(secret);
      return strobe.recvMac(s, keep(strobe.sendMac(s, 8))[1], 8);
    },
    Merlin: (secret) => {
      const t = keep(merlin.append(keep(merlin.start('test')), 'label', secret));
      const entropy = keep(new Uint8Array(32).fill(secret[0]));
      return merlin.random(keep(merlin.rng(t, { witnesses: [['x', textOf(secret)]], entropy })), 8);
    },
    "Merlin's scalars": (secret) => {
      const t = keep(merlin.append(keep(merlin.start('test')), 'label', secret));
      const g = keep(merlin.rng(t, { witnesses: [], entropy: keep(new Uint8Array(32)) }));
      return [merlin.challengeScalar(t, 'c', 101n), merlin.randomScalar(g, 101n)];
    },
    encodeValue: (secret) => structured.encodeValue(valueOf(secret)),
    absorbValue: (secret) => structured.absorbValue(keyed(secret), valueOf(secret)),
    digestValues: (secret) =>
      structured.digestValues(keep(k.tuplehash128.sponge(16, { customization: secret })), [
        secret,
        textOf(secret),
      ]),
    // No try below a power of two fails, so each secret takes the same steps.
    uniforms: (secret) =>
      [2 ** 40, 2n ** 70n].map((bound) => sample.uniforms(keep(k.pad(keyed(secret))), bound, 2)),
    leafDigests: (secret) =>
      k.absorbLeafDigests(tree(secret.length), keep(k.leafDigests(tree(secret.length), textOf(secret))), 0),
    'width 200': narrow(200),
    'width 400': narrow(400),
    'width 800': narrow(800),
    keccakP: (secret) =>
      [25, 50, 100].map((width) =>
        k.keccakP(
          lanes(secret).map((lane) => lane & 1n),
          3,
          width,
        ),
      ),
    'a start state': (secret) => k.stateOf(keep(k.keccakSponge({ rate: 8, state: lanes(secret) }))),
    duplexing: (secret) => k.duplexing(keep(k.duplex({ rate: 136 })), textOf(secret).slice(0, 100), 32),
    digestMany: (secret) => k.digestMany(trailed(secret), [secret, textOf(secret), secret], 16),
    'digestMany on HMAC': (secret) =>
      k.digestMany(keep(k.hmac.sponge(k.sha3_256, secret)), [secret, textOf(secret)]),
    digestChunks: (secret) => k.digestChunks(trailed(secret), textOf(secret).repeat(3), secret.length, 16),
    'digestChunks on a tree': (secret) =>
      k.digestChunks(tree(70), keep(k.concat(secret, secret)), secret.length, 16),
    'many sponges': (secret) =>
      k.squeezeMany(
        keep(k.padMany(keep(k.absorbMany([keyed(secret), keyed(secret)], [secret, textOf(secret)])))),
        200,
      ),
    'calls in place': (secret) => {
      const state = new Uint8Array(200);
      state.set(secret.subarray(0, 200));
      k.permuteInPlace(state);
      k.digestInto(trailed(secret), state.subarray(0, 8));
      k.digestInto(holding(tree(70), secret), state.subarray(8, 16));
      return [k.squeezeInto(keep(k.pad(keyed(secret))), state.subarray(16)), state];
    },
    'a saved state': (secret) => k.importState(keep(k.exportState(trailed(secret))), 'absorbing'),
    'deep equality': (secret) => Object.prototype.toString.call(trailed(secret)).slice(0, 14),
  };
}
