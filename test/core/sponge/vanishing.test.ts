// A user's code runs inside some calls: a getter, an iterator or a permutation. It must not get input hashed as empty.
import JsSha from '../../../src/compat/jssha/sha3';
import * as lib from '../../../src/index';
import * as reference from '../../../src/reference';
import * as strobe from '../../../src/strobe/index';
import * as merlin from '../../../src/strobe/merlin';
import { thrownBy, untyped } from '../../support/core/refusals';
import { hex } from '../../support/core/samples';
import { arrayWithGetter, fragile, WAYS_TO_VANISH } from '../../support/core/vanishing';

const s = lib.sha3_256.sponge();

/** Options that hold `others`, and then a getter for `key` that runs `effect`. */
const optionsThat = (effect: () => void, key: string, value: unknown, others = {}): any =>
  Object.defineProperty({ ...others }, key, { get: () => (effect(), value), enumerable: true });

const customThat = (effect: () => void) =>
  lib.customSponge({ permute: (state) => (effect(), state), state: new Uint8Array(4), rate: 1 });

type Case = (data: Uint8Array, vanish: () => void) => unknown;

const CASES: Record<string, Case> = {
  cSHAKE: (data, vanish) => lib.cshake128(data, 32, optionsThat(vanish, 'customization', 'c')),
  "KMAC's data": (data, vanish) => lib.kmac128('key', data, 32, optionsThat(vanish, 'customization', 'c')),
  "KMAC's key": (data, vanish) => lib.kmacxof256(data, 'data', 32, optionsThat(vanish, 'customization', 'c')),
  TupleHash: (data, vanish) => lib.tuplehash128([data], 32, optionsThat(vanish, 'customization', 'c')),
  ParallelHash: (data, vanish) => lib.parallelhash128(data, 32, optionsThat(vanish, 'blockSize', 8)),
  TurboSHAKE: (data, vanish) => lib.turboshake128(data, 32, optionsThat(vanish, 'domain', 6)),
  KT: (data, vanish) => lib.kt128(data, 32, optionsThat(vanish, 'customization', 'c')),
  expandMessageXof: (data, vanish) =>
    lib.expandMessageXof(lib.shake128, data, 32, optionsThat(vanish, 'dst', 'tag')),
  "a KDF's secret": (data, vanish) => lib.kdfKmac128(data, 'info', 32, optionsThat(vanish, 'salt', 's')),
  "a KDF's info": (data, vanish) => lib.kdfKmac128('secret', data, 32, optionsThat(vanish, 'salt', 's')),
  "HopMAC's key": (data, vanish) =>
    lib.hopmac128(data, 'data', 32, optionsThat(vanish, 'customization', 'c')),
  "HopMAC's data": (data, vanish) =>
    lib.hopmac128('key', data, 32, optionsThat(vanish, 'customization', 'c')),
  'the key of a sponge': (data, vanish) =>
    lib.kmac128.sponge(data, 32, optionsThat(vanish, 'customization', 'c')),
  'an earlier option': (data, vanish) =>
    lib.cshake128.sponge(optionsThat(vanish, 'customization', 'c', { functionName: data })),
  'an option before an unknown one': (data, vanish) =>
    lib.kt128.sponge(optionsThat(vanish, 'other', undefined, { customization: data })),
  duplexing: (data, vanish) =>
    lib.duplexing(lib.duplex({ rate: 136 }), data, 8, optionsThat(vanish, 'suffix', 1)),
  "STROBE's start": (data, vanish) => strobe.start(data, optionsThat(vanish, 'strength', 256)),
  ad: (data, vanish) => strobe.ad(strobe.start(''), data, optionsThat(vanish, 'meta', true)),
  sendEnc: (data, vanish) => strobe.sendEnc(strobe.start(''), data, optionsThat(vanish, 'more', false)),
  'a witness before another': (data, vanish) =>
    merlin.rng(merlin.start(''), {
      witnesses: arrayWithGetter([['x', data]], vanish, ['y', 'y']),
      entropy: new Uint8Array(32),
    }),
  digestMany: (data, vanish) => lib.digestMany(s, arrayWithGetter(['first', data], vanish, 'third')),
  absorbMany: (data, vanish) => lib.absorbMany([s, s], arrayWithGetter([data], vanish, 'second')),
  'absorb under a permutation': (data, vanish) => lib.absorb(customThat(vanish), data),
  'absorbItem under a permutation': (data, vanish) => lib.absorbItem(customThat(vanish), data),
  'absorbMany under a permutation': (data, vanish) =>
    lib.absorbMany([customThat(vanish), s], ['first', data]),
  'digestMany under a permutation': (data, vanish) =>
    lib.digestMany(customThat(vanish), [...new Array(256).fill('a'), data], 1),
  'digestChunks under a permutation': (data, vanish) => lib.digestChunks(customThat(vanish), data, 8, 1),
  'a tag under a permutation': (data, vanish) =>
    lib.verify(lib.withOutputLength(customThat(vanish), data.length), data),
};

describe.each(WAYS_TO_VANISH)('input that %s', (way) => {
  test.each(Object.keys(CASES))('is refused by %s', (name) => {
    expect(() => CASES[name](fragile(way).data, () => undefined)).not.toThrow();
    const { data, vanish } = fragile(way);
    expect(thrownBy(() => CASES[name](data, vanish)).code).toBe('ERR_SPONGE_INPUT');
    expect(hex(lib.digest(lib.absorb(s, 'abc')))).toBe(hex(reference.sha3_256('abc')));
  });

  test('is hashed as it was, where it is taken before the getter runs', () => {
    const [item, key, whole] = [fragile(way), fragile(way), fragile(way).data];
    expect(lib.tuplehash128(arrayWithGetter([item.data], item.vanish, 'x'), 32)).toEqual(
      reference.tuplehash128([whole, 'x'], 32),
    );
    const options = optionsThat(key.vanish, 'customization', undefined, {
      kmacKey: { value: key.data, format: 'UINT8ARRAY' },
    });
    expect(new JsSha('KMAC128', 'TEXT', options).getHash('HEX', { outputLen: 256 })).toBe(
      hex(reference.kmac128(whole, '', 32)),
    );
  });
});

test('a sponge that a getter or a permutation wipes is refused', () => {
  const calls = [
    (t: lib.Absorbing) =>
      lib.digestMany(
        t,
        arrayWithGetter([], () => lib.wipe(t), 'a'),
      ),
    (t: lib.Absorbing) =>
      lib.absorbMany(
        [t],
        arrayWithGetter([], () => lib.wipe(t), 'a'),
      ),
    (t: lib.Absorbing) => lib.padMany(arrayWithGetter([t], () => lib.wipe(t), s)),
    () => {
      const t = strobe.start('');
      return strobe.prf(
        t,
        1,
        optionsThat(() => lib.wipe(t), 'meta', true),
      );
    },
    () => {
      const t = merlin.start('');
      return merlin.rng(t, {
        witnesses: arrayWithGetter([], () => lib.wipe(t), ['x', 'x']),
        entropy: new Uint8Array(32),
      });
    },
    () => {
      const t: lib.Absorbing = customThat(() => lib.wipe(t));
      return lib.digestMany(t, new Array(257).fill('a'), 1);
    },
  ];
  for (const call of calls) expect(thrownBy(() => call(lib.sha3_256.sponge())).code).toBe('ERR_SPONGE_PHASE');
});

test('a subclass that gives `length` another meaning is hashed as its bytes', () => {
  for (const length of [1, 300]) {
    const Sized = class extends Uint8Array {};
    Object.defineProperty(Sized.prototype, 'length', { get: () => length });
    expect(lib.sha3_256(new Sized(100).fill(7))).toEqual(reference.sha3_256(new Uint8Array(100).fill(7)));
  }
});

test('an input that calls the library as it is read gets an error, and no wrong digest', () => {
  const data = Object.defineProperty(new Uint8Array(8).fill(7), 'length', {
    get: () => (lib.sha3_256(''), 8),
  });
  expect(thrownBy(() => lib.sha3_256(untyped(data))).code).toBe('ERR_SPONGE_INPUT');
  expect(lib.digest(lib.absorb(s, 'abc'))).toEqual(reference.sha3_256('abc'));
});
