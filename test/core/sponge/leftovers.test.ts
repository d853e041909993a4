// After a call, nothing that it made may tell one secret from another, unless the caller holds it.
import { madeDuring } from '../../support/core/tracking';
import { toNoble } from '../../../src/compat/noble/index';
import { SHA3 } from '../../../src/compat/sha3/index';
import { unwrapToWipe } from '../../../src/core/sponge/value';
import * as inPlace from '../../../src/in-place';
import * as lib from '../../../src/index';
import * as merkle from '../../../src/merkle/index';
import * as sample from '../../../src/sample/index';
import * as strobe from '../../../src/strobe/index';
import * as merlin from '../../../src/strobe/merlin';
import * as structured from '../../../src/structured/index';
import { callsOn, type Keep } from '../../support/core/calls';
import { movedTo } from '../../support/core/positions';
import { thrownBy, untyped } from '../../support/core/refusals';
import { hex, noise } from '../../support/core/samples';

let held: unknown[] = [];
const keep: Keep = (value) => (held.push(value), value);

/** Destroys what the caller holds, by the means that a user has. Trailers are the one thing that `wipe` leaves. */
function destroy(value: any) {
  if (Array.isArray(value)) value.forEach(destroy);
  else if (ArrayBuffer.isView(value)) (value as Uint8Array).fill(0);
  else if (value?.kind) lib.wipe(value);
  else if (value?.phase) {
    for (let link = unwrapToWipe('test', value).trailer; link; link = link.next)
      (link.bytes as Uint8Array).fill(0);
    lib.wipe(value);
  }
}

function leftBy(call: (secret: Uint8Array) => unknown, secret: Uint8Array) {
  held = [secret];
  const made = madeDuring(() => keep(call(secret)));
  destroy(held);
  return made.map((array) => (Array.isArray(array) ? array.join() : hex(array as Uint8Array)));
}

/** What is left must be zero, or public like the encoding of a length, and so the same for both secrets. */
function leavesASecret(call: (secret: Uint8Array) => unknown, size: number) {
  const secret = noise(size, 1);
  // The first call fills the caches.
  const [, one, another] = [secret.slice(), secret.slice(), secret.map((byte) => ~byte)].map((x) =>
    leftBy(call, x),
  );
  return one.length !== another.length || one.some((contents, index) => contents !== another[index]);
}

const keyed = (secret: Uint8Array) => keep(lib.kmac128.sponge(secret, 16));
const failing = (call: (secret: Uint8Array) => unknown) => (secret: Uint8Array) =>
  void thrownBy(() => call(secret));

// The copy that a permutation gets is the user's.
function custom(secret: Uint8Array, fails = false) {
  const permute = (state: Uint8Array) => (keep(state), fails ? untyped(null) : state);
  return keep(lib.customSponge({ permute, state: keep(new Uint8Array(9).fill(secret[0])), rate: 1 }));
}

const CALLS: Record<string, (secret: Uint8Array) => unknown> = {
  ...callsOn({ ...lib, ...inPlace, strobe, merlin, structured, sample }, keep),
  'a custom sponge': (secret) => lib.digest(keep(lib.absorb(custom(secret), hex(secret).slice(0, 70))), 4),
  'a custom sponge in place': (secret) => inPlace.digestInto(custom(secret), keep(new Uint8Array(4))),
  'the noble stand-in': (secret) => {
    const state = toNoble(lib.sha3_256).create().update(secret).update(secret);
    state.clone().destroy();
    state.digestInto(keep(new Uint8Array(32)));
  },
  'the sha3 stand-in': (secret) => {
    const hash = new SHA3(256).update(secret).update(secret);
    keep(hash.digest());
    hash.reset();
  },
  'concat of a list': (secret) => lib.concat([secret, hex(secret)]),
  'encodeValue that throws': failing((secret) =>
    structured.encodeValue([secret, new Map([[secret, untyped(undefined)]])]),
  ),
  // An error drops the buffer that calls share, so the next call makes one that this test can see.
  'the buffer for values': (secret) => {
    thrownBy(() => structured.encodeValue(untyped(undefined)));
    return structured.absorbValue(keyed(secret), {
      short: hex(secret).slice(0, 9),
      last: 'é' + hex(secret).slice(0, 9),
    });
  },
  'concat that throws': failing((secret) => lib.concat([secret, untyped(1)])),
  'absorb that throws': failing((secret) => lib.absorb(keyed(secret), '\ud800')),
  'absorbItem that throws': failing((secret) => lib.absorbItem(keyed(secret), untyped(1))),
  'squeeze that throws': failing((secret) => lib.squeeze(keep(lib.pad(keyed(secret))), 17)),
  'withTrailer that throws': failing((secret) => lib.withTrailer(keyed(secret), untyped(1))),
  'withOutputLength that throws': failing((secret) =>
    lib.withOutputLength(keep(lib.kmacxof128.sponge(secret)), -1),
  ),
  'a tuple that throws': failing((secret) =>
    lib.tuplehash128([secret, untyped(1)], 32, { customization: secret }),
  ),
  'absorbMany that throws': failing((secret) => lib.absorbMany([keyed(secret)], [secret, secret])),
  'squeezeMany that throws': failing((secret) => lib.squeezeMany([keep(lib.pad(keyed(secret)))], 17)),
  'importState that throws': failing((secret) =>
    lib.importState(keep(lib.exportState(keyed(secret))), 'squeezing'),
  ),
  'recvMac that throws': failing((secret) =>
    strobe.recvMac(keep(strobe.key(keep(strobe.start('test')), secret)), keep(new Uint8Array(16)), 16),
  ),
  'sendEnc that throws': failing((secret) => {
    const s = keep(strobe.key(keep(strobe.start('test')), secret));
    keep(strobe.sendEnc(s, ''));
    strobe.sendEnc(s, secret);
  }),
  'a permutation that fails in absorb': failing((secret) => lib.absorb(custom(secret, true), hex(secret))),
  'a permutation that fails in pad': failing((secret) => lib.pad(custom(secret, true))),
  'a permutation that fails in digest': failing((secret) => lib.digest(custom(secret, true), 1)),
  'a permutation that fails in absorbMany': failing((secret) =>
    lib.absorbMany([keyed(secret), custom(secret, true)], [hex(secret), secret]),
  ),
  'a permutation that fails in digestChunks': failing((secret) =>
    lib.digestChunks(custom(secret, true), hex(secret), 2, 1),
  ),
};

test.each(Object.keys(CALLS))('%s leaves no secret behind', (name) => {
  expect([1, 40, 311, 34_000].filter((size) => leavesASecret(CALLS[name], size))).toEqual([]);
});

describe('a sponge that can take no more', () => {
  const full = <S extends lib.Absorbing | lib.Duplex>(s: S) => movedTo(s, Number.MAX_SAFE_INTEGER);
  const s = () => full(lib.kmacxof128.sponge('key'));
  const d = () => full(lib.duplexing(lib.duplex({ rate: 136 }), 'key', 0)[0]);

  test.each<[string, () => unknown, (value: any, data: lib.Input) => unknown]>([
    ['absorb', s, (value, data) => lib.absorb(value, data)],
    ['absorbBits', s, (value, data) => lib.absorbBits(value, data, 15)],
    ['absorbMany', s, (value, data) => lib.absorbMany([value], [data])],
    ['digestMany', s, (value, data) => lib.digestMany(value, [data], 8)],
    ['digestChunks', s, (value, data) => lib.digestChunks(value, data, 2, 8)],
    ['duplexing', d, (value, data) => lib.duplexing(value, data, 8)],
  ])('is refused by %s, which leaves no copy of it or of the data', (_, make, call) => {
    const value = make();
    for (const data of [noise(40), hex(noise(20)), hex(noise(60))]) {
      const made = madeDuring(() => expect(thrownBy(() => call(value, data)).code).toBe('ERR_SPONGE_RANGE'));
      destroy(data);
      expect(made.filter((array) => Array.from(array).some(Boolean))).toEqual([]);
    }
  });
});

// A log's hashes depend on its secrets and are not zeroed, so these tests look for the secrets themselves.
describe('a Merkle log', () => {
  const s = lib.kmac128.sponge('key', 32);
  const secret = noise(40, 1);
  const start = merkle.empty(s);
  const log = merkle.append(start, [secret, 'b', 'c']);
  const [old, now] = [merkle.head(log, 1), merkle.head(log)];

  test.each<[string, () => unknown]>([
    ['entries of one length', () => merkle.append(log, new Array(9).fill(secret))],
    ['entries of several lengths', () => merkle.append(log, [secret, noise(500), secret])],
    ['an append that throws', () => thrownBy(() => merkle.append(log, [secret, untyped(1)]))],
    ['verifyInclusion', () => merkle.verifyInclusion(s, now, 0, secret, merkle.proveInclusion(log, 0))],
    ['verifyConsistency', () => merkle.verifyConsistency(s, old, now, merkle.proveConsistency(log, 1))],
  ])('leaves no copy of an entry or of its sponge after %s', (_, call) => {
    const made = madeDuring(call);
    const states = made.filter((array) => Array.isArray(array));
    expect(states.length).toBeGreaterThan(0);
    expect(states.filter((words) => words.some(Boolean))).toEqual([]);
    expect(made.filter((array) => hex(array as Uint8Array).includes(hex(secret)))).toEqual([]);
  });
});

test('a value or an array that is dropped unwiped is found', () => {
  expect(leavesASecret((secret) => void lib.kmac128.sponge(secret, 16), 40)).toBe(true);
  expect(leavesASecret((secret) => void lib.sha3_256(secret), 40)).toBe(true);
  expect(leavesASecret((secret) => void lib.shake128(secret, 100), 40)).toBe(true);
});

test('a padded HMAC no longer holds its inner state', () => {
  const { inner } = untyped(unwrapToWipe('test', lib.pad(lib.hmac.sponge(lib.sha3_256, 'key'))).mode);
  expect(inner.words.some(Boolean)).toBe(false);
});
