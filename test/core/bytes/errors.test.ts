import { runInNewContext } from 'node:vm';
import * as lib from '../../../src/index';
import { refuses, thrownBy, untyped } from '../../support/core/refusals';

describe('isSpongeError', () => {
  test("knows the library's errors, which have their class, and those of a copy in another realm", () => {
    expect(thrownBy(() => lib.sha3_256(untyped(1)))).toBeInstanceOf(TypeError);
    expect(thrownBy(() => lib.fromHex('z'))).toBeInstanceOf(RangeError);
    expect(
      lib.isSpongeError(runInNewContext("Object.assign(new TypeError(), { code: 'ERR_SPONGE_INPUT' })")),
    ).toBe(true);
  });

  test('knows nothing else', () => {
    const coded = (code: unknown) => Object.assign(new Error(), { code });
    const others = [
      null,
      undefined,
      'ERR_SPONGE_INPUT',
      { code: 'ERR_SPONGE_INPUT' },
      new Error(),
      coded(1),
      coded('ENOENT'),
    ];
    expect(others.filter(lib.isSpongeError)).toEqual([]);
  });
});

test('a wrong argument is described by its type', () => {
  const rows = [
    [undefined, 'undefined'],
    [null, 'null'],
    [7, 'number'],
    [7n, 'bigint'],
    [[], 'Array'],
    [new Map(), 'Map'],
  ];
  for (const [value, type] of rows) {
    refuses(() => lib.sha3_256(untyped(value)), 'INPUT', 'sha3_256: data', 'a string', `got ${type}$`);
  }
});

describe('options', () => {
  const hash = (options?: unknown) => lib.cshake128('data', 16, untyped(options));

  test('may come from another realm, have no prototype, or hide a key', () => {
    const all = [
      runInNewContext("({ customization: 'x' })"),
      Object.assign(Object.create(null), { customization: 'x' }),
      Object.defineProperty({}, 'customization', { value: 'x' }),
    ];
    for (const options of all) expect(hash(options)).toEqual(hash({ customization: 'x' }));
  });

  test('that are undefined are absent, whatever their key', () => {
    expect(hash({ customization: undefined, other: undefined })).toEqual(lib.shake128('data', 16));
    expect(untyped(lib.shake128)('data', 16, undefined)).toEqual(hash());
  });

  test('are read once', () => {
    const values = ['first', 'second'];
    const options = Object.defineProperty({}, 'customization', { get: () => values.shift() });
    expect(hash(options)).toEqual(hash({ customization: 'first' }));
  });

  test('never come from a polluted prototype', () => {
    untyped(Object.prototype).customization = 'polluted';
    try {
      expect([hash({}), hash()]).toEqual([lib.shake128('data', 16), lib.shake128('data', 16)]);
    } finally {
      delete untyped(Object.prototype).customization;
    }
  });
});

test('map(keccak256) and reduce(absorb, s) work, and map(shake128) throws', () => {
  expect(['a', 'b'].map(lib.keccak256)).toEqual([lib.keccak256('a'), lib.keccak256('b')]);
  expect(lib.digest(['a', 'b'].reduce(lib.absorb, lib.keccak256.sponge()))).toEqual(lib.keccak256('ab'));
  refuses(() => ['a', 'b'].map(lib.shake128), 'OPTION', 'shake128: takes');
  refuses(() => [lib.shake128.sponge()].map(lib.digest), 'OPTION', 'digest: takes');
});

test('minus zero is zero', () => {
  expect(lib.withOutputLength(lib.shake128.sponge(), -0).params.outputLength).toBe(0);
});

test("a Map's key and a typed array, which forEach and map add, are not taken for extra data", () => {
  const s = lib.sha3_256.sponge();
  new Map([['key', s]]).forEach(lib.wipe);
  refuses(() => lib.pad(s), 'PHASE', 'pad: s', 'wiped');
  expect(untyped(lib.leftEncode)(7, 0, Uint8Array.of(7))).toEqual(Uint8Array.of(1, 7));
});
