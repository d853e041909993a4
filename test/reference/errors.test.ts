import * as typed from '../../src/reference';
import * as realStrobe from '../../src/strobe/index';
import { detachedBytes } from '../support/core/refusals';
import { fragile, WAYS_TO_VANISH } from '../support/core/vanishing';

const r = typed as any;
const zero = Array<bigint>(25).fill(0n);
const [s, t] = [r.strobe.start(''), r.merlin.start('')];
const entropy = new Uint8Array(32);

function shrunk() {
  const buffer = new (ArrayBuffer as any)(8, { maxByteLength: 8 });
  const view = new Uint8Array(buffer, 4, 4);
  buffer.resize(2);
  return view;
}

const REFUSED: Record<string, (() => unknown)[]> = {
  INPUT: [
    ...[undefined, null, 1, [1], {}, '\ud800', { [Symbol.toStringTag]: 'ArrayBuffer' }].map(
      (x) => () => r.sha3_256(x),
    ),
    () => r.sha3_256(detachedBytes()),
    () => r.sha3_256(detachedBytes().buffer),
    () => r.sha3_256(shrunk()),
    () => r.shake128(''),
    () => r.shake128('', '32'),
    () => r.cshake128('', 32, 'name'),
    ...[null, new Map(), Object.create({ customization: 'x' })].map((x) => () => r.cshake128('', 32, x)),
    () => r.cshake128('', 32, { customization: null }),
    () => r.turboshake128('', 32, { domain: null }),
    () => r.kmac128(undefined, '', 32),
    () => r.tuplehash128('ab', 32),
    () => r.tuplehash128(new Uint8Array(0), 32),
    () => r.tuplehash128([1], 32),
    () => r.parallelhash128('', 32),
    () => r.hmac(r.shake128, '', ''),
    () => r.keccakP(new BigUint64Array(25)),
    () => r.keccakP(Array(25)),
    () => r.keccakP(zero, 24, '1600'),
    () => r.expandMessageXof(r.rawshake128, '', 32, { dst: 'x' }),
    () => r.strobe.ad(t, ''),
    () => r.strobe.ad(realStrobe.start(''), ''),
    () => r.strobe.ad(s, '', { meta: 1 }),
    () => r.strobe.recvMac(s, 'a tag as text', 13),
    () => r.merlin.appendU64(t, '', '1'),
    ...[undefined, ['ab'], [['a', 'b', 'c']], Array(1)].map(
      (witnesses) => () => r.merlin.rng(t, { witnesses, entropy }),
    ),
  ],
  OPTION: [
    () => r.sha3_256('', { customization: 'x' }),
    () => r.shake128('', 32, { customization: 'x' }),
    () => ['a'].map(r.shake128),
    () => r.hmac(r.sha3_256, '', '', {}),
    () => r.keccakP(zero, 24, 1600, {}),
    () => r.sha3_256('a', 'b'),
    () => r.shake128('', 32, 0x1f),
    () => r.strobe.ad(s, 'a', {}, 'b'),
    () => r.strobe.recvMac(s, entropy, 32, { more: true }),
    () => r.merlin.append(t, 'label', 'a', 'b'),
    () => r.kmac128('', '', 32, { functionName: 'x' }),
    () => r.kmac128('', '', 32, {}, { customization: 'x' }),
    ...['cshake128', 'tuplehash128', 'parallelhash128', 'turboshake128', 'kt128'].flatMap((name) => [
      () => r[name](name === 'tuplehash128' ? [] : '', 32, { personalization: 'x' }),
      () => r[name]('', 32, {}, { customization: 'x' }),
    ]),
  ],
  RANGE: [
    ...[-1, 1.5, NaN, 2 ** 22 + 1].map((length) => () => r.shake128('', length)),
    () => r.sha3_256(new Uint8Array(2 ** 22 + 1)),
    () => r.parallelhash128('', 32, { blockSize: 0 }),
    ...[0, 0x80].map((domain) => () => r.turboshake128('', 32, { domain })),
    ...[-1n, 2n ** 64n].map((x) => () => r.merlin.appendU64(t, '', x)),
    () => r.keccakP(zero, 256),
    () => r.keccakP(zero, 24, 1000),
    () => r.keccakP(zero.slice(1)),
    ...[-1n, 256n].map((lane) => () => r.keccakP([lane, ...zero.slice(1)], 18, 200)),
  ],
};

describe.each(Object.entries(REFUSED))('ERR_SPONGE_%s', (kind, calls) => {
  test.each(calls)('case %#', (call) => {
    const name = kind === 'RANGE' ? 'RangeError' : 'TypeError';
    expect(call).toThrow(expect.objectContaining({ name, code: `ERR_SPONGE_${kind}` }));
  });
});

test('the start of a right tag does not pass for a longer one', () => {
  const [, tag] = r.strobe.sendMac(s, 16);
  expect(() => r.strobe.recvMac(s, tag, 16)).not.toThrow();
  expect(() => r.strobe.recvMac(s, tag.subarray(0, 8), 16)).toThrow(
    expect.objectContaining({ code: 'ERR_SPONGE_AUTH' }),
  );
});

test.each(WAYS_TO_VANISH)('input that %s in a getter is hashed as it was', (way) => {
  const { data, vanish } = fragile(way);
  const expected = r.kmac128(data, data, 16, { customization: 'c' });
  const options = Object.defineProperty({}, 'customization', { get: () => (vanish(), 'c') });
  expect(r.kmac128(data, data, 16, options)).toEqual(expected);
});

test('an option that is undefined is absent, and map may add its arguments', () => {
  expect(r.cshake128('a', 8, { customization: undefined, other: undefined })).toEqual(r.shake128('a', 8));
  expect(['a'].map(r.keccak256)).toEqual([r.keccak256('a')]);
});

test('the arguments that map and Array.from add are ignored', () => {
  const expected = [r.hmac(r.sha3_256, 'key', 'a')];
  expect(['a'].map(r.hmac.bind(null, r.sha3_256, 'key'))).toEqual(expected);
  expect(Array.from(['a'], r.sha3_256)).toEqual([r.sha3_256('a')]);
});
