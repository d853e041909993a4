// Inputs on which other implementations have gone wrong, and the edges of each algorithm's arguments.
import { createHmac } from 'node:crypto';
import * as lib from '../../../src/index';
import { fromBytes, toBytes } from '../../../src/reference/bits';
import { algorithmNamed, type Choices, USUAL } from '../../support/core/algorithms';
import { equalOnEveryBackend } from '../../support/core/laws';
import { refuses, untyped } from '../../support/core/refusals';
import { around, bytesOf, noise, NONE } from '../../support/core/samples';

function equalsModel(name: string, chosen: Partial<Choices>, data: Uint8Array = NONE) {
  const { oneCall, model } = algorithmNamed(name);
  const choices = { ...USUAL, functionName: NONE, customization: NONE, ...chosen };
  equalOnEveryBackend(() => oneCall(choices, [data]), toBytes(model(choices, [fromBytes(data)])), name);
}

describe('equals the reference model', () => {
  test('where bytepad has nothing to add', () => {
    for (const [family, size] of Object.entries({
      cshake: 161,
      kmac: 157,
      tuplehash: 152,
      parallelhash: 149,
    })) {
      equalsModel(`${family}128`, { customization: noise(size) });
      equalsModel(`${family}256`, { customization: noise(size - 32) });
    }
    equalsModel('kmac128', { key: noise(163) });
    equalsModel('kmac256', { key: noise(131) });
  });

  test.each([32, 256, 8192])('where %d bytes, in bits, need a further byte of encoding', (size) => {
    equalsModel('kmac128', { key: noise(size), length: size });
    equalsModel('tuplehash128', { customization: noise(size) }, noise(size));
  });

  test('for keys of 0 to 3 bytes', () => {
    for (const size of [0, 1, 2, 3]) {
      for (const name of ['kmac128', 'hmac-keccak-256']) equalsModel(name, { key: noise(size) });
    }
  });

  test('for ParallelHash of no data, and for an output of no bytes', () => {
    for (const name of ['parallelhash128', 'parallelhashxof256']) equalsModel(name, {});
    for (const name of ['shake128', 'kmac128', 'kt128']) equalsModel(name, { length: 0 });
  });

  test('where the suffix and the last padding bit share a byte', () => {
    for (const name of ['sha3-256', 'keccak-512', 'shake128', 'rawshake256', 'cshake128', 'turboshake256']) {
      equalsModel(name, { domain: 0x7f, functionName: noise(1) }, noise(algorithmNamed(name).rate - 1));
    }
    equalsModel('kt128', {}, noise(166));
  });
});

test('cSHAKE with both strings empty is SHAKE', () => {
  const options = { functionName: '', customization: NONE };
  expect(lib.cshake256('abc', 32, options)).toEqual(lib.shake256('abc', 32));
  expect(lib.cshake256.sponge(options).params).toEqual({ ...lib.shake256.params, name: 'cshake256' });
});

test('keys, customizations and items may be text', () => {
  const [text, bytes] = ['é€😀', bytesOf('é€😀')];
  const all = (given: lib.Input) => [
    lib.kmac128(given, given, 16, { customization: given }),
    lib.tuplehash128([given], 16),
    lib.kt128(given, 16, { customization: given }),
    lib.digest(lib.kt128.sponge({ customization: given }), 16),
  ];
  expect(all(text)).toEqual(all(bytes));
  for (const key of around(68).map((count) => 'é'.repeat(count))) {
    expect(lib.hmac(lib.sha3_256, key, text)).toEqual(
      bytesOf(createHmac('sha3-256', key).update(text).digest()),
    );
  }
});

test("TupleHash's items are any iterable, and a bad one is named", () => {
  function* generated() {
    yield 'a';
    yield lib.sha3_256('b');
  }
  const expected = lib.tuplehash128([...generated()], 16);
  for (const items of [generated(), new Set(generated())])
    expect(lib.tuplehash128(items, 16)).toEqual(expected);
  refuses(() => lib.tuplehashxof256(untyped(['a', 'b', 3]), 16), 'INPUT', 'tuplehashxof256: items[2]');
});

test('ParallelHash has no default blockSize', () => {
  refuses(() => untyped(lib.parallelhash128)('', 32), 'INPUT', 'parallelhash128: blockSize');
});

test('HMAC takes only the fixed hashes', () => {
  const named = (name: string) =>
    Object.assign(() => NONE, { params: { name }, sponge: lib.shake128.sponge });
  for (const hash of [lib.shake128, lib.kmac128, lib.hmac, { ...lib.sha3_256 }, named('my-sha3-256')]) {
    refuses(() => lib.hmac(untyped(hash), 'key', 'data'), 'INPUT', 'hmac: hash', 'sha3_224');
  }
});
