import * as root from '../../src/index';
import * as typed from '../../src/reference';
import { detachedBytes, thrownBy } from '../support/core/refusals';

const r = typed as any;
const zero = Array<bigint>(25).fill(0n);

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
    () => r.cshake128('', 32, new Map()),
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
  ],
  OPTION: [
    () => r.sha3_256('', { customization: 'x' }),
    () => r.shake128('', 32, { customization: 'x' }),
    () => ['a'].map(r.shake128),
    () => r.hmac(r.sha3_256, '', '', {}),
    () => r.keccakP(zero, 24, 1600, {}),
    () => r.kmac128('', '', 32, { functionName: 'x' }),
    () => r.kmac128('', '', 32, {}, { customization: 'x' }),
    ...['cshake128', 'tuplehash128', 'parallelhash128', 'turboshake128', 'kt128'].flatMap((name) => [
      () => r[name]('', 32, { personalization: 'x' }),
      () => r[name]('', 32, {}, { customization: 'x' }),
    ]),
  ],
  RANGE: [
    ...[-1, 1.5, NaN, 2 ** 22 + 1].map((length) => () => r.shake128('', length)),
    () => r.sha3_256(new Uint8Array(2 ** 22 + 1)),
    () => r.parallelhash128('', 32, { blockSize: 0 }),
    ...[0, 0x80].map((domain) => () => r.turboshake128('', 32, { domain })),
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

test.each<[string, ...unknown[]]>([
  ['sha3_256', 'a', 'b'],
  ['keccak256', 'a', new Uint8Array(1), new ArrayBuffer(1)],
  ['sha3_256', 'a', {}],
  ['shake128', 'a', 32, 'b'],
  ['cshake128', 'a', 32, {}, 'b'],
  ['kmac128', 'key', 'a', 32, undefined, 'b'],
  ['tuplehash128', ['a'], 32, {}, 'b'],
  ['parallelhash128', 'a', 32, { blockSize: 8 }, 'b'],
  ['turboshake128', 'a', 32, {}, 'b'],
  ['kt128', 'a', 32, {}, 'b'],
  ['hmac', undefined, 'key', 'a', 'b'],
  ['keccakP', zero, 24, 1600, 'b'],
])('extra arguments to %s get the error of the root entry (%#)', (name, ...args) => {
  const [ours, roots] = [r, root].map((entry: any) => thrownBy(() => entry[name](...args)));
  expect([ours.code, ours.message]).toEqual(['ERR_SPONGE_OPTION', roots.message]);
});

test('an option that is undefined is absent, and map may add its arguments', () => {
  expect(r.cshake128('a', 8, { customization: undefined, other: undefined })).toEqual(r.shake128('a', 8));
  expect(['a'].map(r.keccak256)).toEqual([r.keccak256('a')]);
});
