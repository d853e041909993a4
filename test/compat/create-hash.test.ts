// What the random calls of property-tests/ leave out: other algorithms, streams, and the differences from Node.
import { createHash as inNode, Hash } from 'node:crypto';
import { once } from 'node:events';
import { Readable, Transform } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { catalogue } from '../../src/core/algorithms/catalogue';
import * as lib from '../../src/index';
import { createHash } from '../../src/io/node/index';
import * as reference from '../../src/reference';
import { code, detachedBytes } from '../support/core/refusals';
import { chunksOf, hex, noise } from '../support/core/samples';

const DATA = noise(9000);
const ABC = inNode('sha3-256').update('abc').digest('hex');
const nodeCode = (name: string) => expect.objectContaining({ code: name });
const NOT_XOF = nodeCode('ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH');

describe('each name of the command', () => {
  const unkeyed = catalogue().filter(({ takes }) => !takes.includes('key'));

  test.each(unkeyed.map((entry) => [entry.name, entry] as const))('%s is the standard one', (name, entry) => {
    const model = (reference as any)[name.replace('sha3-', 'sha3_').replace('-', '')];
    const length = entry.isFixed ? [] : [40];
    const options = entry.takes.includes('blockSize') ? [{ blockSize: 8192 }] : [];
    const expected = hex(model(entry.isTuple ? [DATA] : DATA, ...length, ...options));
    const settings = { outputLength: length[0] };
    const hash = chunksOf(DATA, 300).reduce((each, piece) => each.update(piece), createHash(name, settings));
    const copy = hash.copy(settings);
    hash.update('more');
    expect(copy.digest('hex')).toBe(expected);
  });

  test("the default lengths are Node's for SHAKE, and otherwise the command's", () => {
    const names = ['shake128', 'shake256', 'kt128', 'KangarooTwelve', 'Keccak_256', 'parallelhash256'];
    expect(names.map((name) => createHash(name).digest().length)).toEqual([16, 32, 32, 32, 32, 64]);
  });

  test.each(['kmac128', 'kmacxof256', 'hmac-sha3-256'])('%s needs a key', (name) => {
    expect(() => createHash(name)).toThrow(code('UNSUPPORTED'));
  });
});

test("any other name gets Node's own hash, or its error", () => {
  expect(createHash('sha256').update('abc').digest()).toEqual(inNode('sha256').update('abc').digest());
  expect(() => createHash('sha3-255')).toThrow('Digest method not supported');
  for (const name of [undefined, null, 5]) {
    expect(() => createHash(name as any)).toThrow(nodeCode('ERR_INVALID_ARG_TYPE'));
  }
});

test('a copy of SHAKE has the default length, as in Node, and a length that is hashed stays', () => {
  expect(createHash('shake128', { outputLength: 64 }).copy().digest()).toHaveLength(16);
  const bound = createHash('parallelhash128', { outputLength: 20 });
  expect(bound.copy().digest()).toHaveLength(20);
  expect(() => bound.copy({ outputLength: 32 })).toThrow(NOT_XOF);
});

describe('options', () => {
  const VALUES = {
    customization: 'a',
    functionName: 'f',
    blockSize: 64,
    domain: 0x22,
    key: 'k',
    personalization: 'p',
  };
  const all = catalogue().filter(({ takes }) => !takes.includes('key'));

  test.each(all.map((entry) => [entry.name, entry] as const))(
    'each takes effect in %s, or throws',
    (name, entry) => {
      const model = (reference as any)[name.replace('sha3-', 'sha3_').replace('-', '')];
      const data = noise(200);
      for (const [key, value] of Object.entries(VALUES)) {
        const start = (outputLength?: number) => createHash(name, { [key]: value, outputLength });
        if (!entry.takes.includes(key as any)) {
          expect(start).toThrow(code('OPTION'));
          continue;
        }
        const options = { ...(entry.takes.includes('blockSize') && { blockSize: 8192 }), [key]: value };
        for (const length of [entry.length, 40]) {
          const copy = start(length).update(data).copy({ outputLength: length });
          expect(copy.digest('hex')).toBe(hex(model(entry.isTuple ? [data] : data, length, options)));
        }
      }
    },
  );

  test("a sponge, a copy and Node's own hashes take no setting", () => {
    const options: object = { customization: 'a' };
    expect(() => createHash(lib.sha3_256.sponge(), options)).toThrow(code('OPTION'));
    expect(() => createHash('cshake128').copy(options)).toThrow(code('OPTION'));
    expect(() => createHash('sha256', options)).toThrow(code('OPTION'));
  });

  test('a bad value throws, and an undefined one is none', () => {
    expect(() => createHash('turboshake128', { domain: 0x80 })).toThrow(code('RANGE'));
    expect(createHash('sha3-256', { customization: undefined }).update('abc').digest('hex')).toBe(ABC);
  });

  test("those of Node's streams pass", async () => {
    const options = { encoding: 'hex', highWaterMark: 7, signal: new AbortController().signal } as const;
    const hash = createHash('cshake128', { ...options, autoDestroy: false, customization: 'a' });
    expect(hash.writableHighWaterMark).toBe(7);
    expect(await text(hash.end('abc'))).toBe(hex(reference.cshake128('abc', 32, { customization: 'a' })));
  });
});

describe('a sponge', () => {
  test('is gone on from, and may be wiped meanwhile', () => {
    const s = lib.absorb(lib.kmac128.sponge('key', 16), 'a');
    const [first, second] = [createHash(s), createHash(s)];
    lib.wipe(s);
    expect([first.update('bc').digest('hex'), second.copy().digest('hex')]).toEqual(
      ['abc', 'a'].map((data) => hex(reference.kmac128('key', data, 16))),
    );
  });

  test('with an endless output needs a length, which its copies keep', () => {
    expect(() => createHash(lib.shake128.sponge())).toThrow(code('OPTION'));
    const copy = createHash(lib.shake128.sponge(), { outputLength: 5 }).copy();
    expect(copy.digest('hex')).toBe(hex(reference.shake128('', 5)));
  });

  test('must be absorbing, take bytes, and have the length that is asked for', () => {
    expect(() => createHash(lib.pad(lib.sha3_256.sponge()) as any)).toThrow(code('PHASE'));
    expect(() => createHash(lib.tuplehash128.sponge(32))).toThrow(code('UNSUPPORTED'));
    expect(() => createHash({} as any)).toThrow(code('INPUT'));
    expect(() => createHash(lib.sha3_256.sponge(), { outputLength: 16 })).toThrow(NOT_XOF);
  });
});

describe('as a stream', () => {
  test('it is a Transform that a pipeline can fill and read', async () => {
    const hash = createHash('sha3-256', { encoding: 'hex' });
    for (const Class of [Transform, Hash]) expect(hash).toBeInstanceOf(Class);
    const printed = await pipeline(Readable.from(['a', Buffer.from('bc')]), hash, text);
    expect([printed, hash.digest('hex')]).toEqual([ABC, ABC]);
  });

  test('a listener may come first, and `digest` may follow `finish`', async () => {
    const hash = createHash('sha3-256');
    const finished = once(hash, 'finish');
    Readable.from([DATA, DATA]).pipe(hash);
    await finished;
    expect(hash.digest()).toEqual(inNode('sha3-256').update(DATA).update(DATA).digest());
  });

  test('a write does not go through `update`, and an empty one may follow the digest', () => {
    const hash = createHash('sha3-256');
    const update = jest.spyOn(hash, 'update');
    hash.write('abc');
    hash.digest();
    expect([hash.end('').read().toString('hex'), update.mock.calls]).toEqual([ABC, []]);
  });

  test('a digest that its caller has zeroed is still right in the stream', () => {
    const hash = createHash('sha3-256').update('abc');
    hash.digest().fill(0);
    expect(hash.end().read().toString('hex')).toBe(ABC);
  });
});

describe('differences', () => {
  test.each(['0x12', 'zz', '12  ', '1\u0131'])('the bad hex %j is refused', (digits) => {
    expect(() => createHash('sha3-256').update(digits, 'hex')).toThrow(code('FORMAT'));
  });

  test('a detached array is not empty input', () => {
    expect(() => createHash('sha3-256').update(detachedBytes())).toThrow(code('INPUT'));
  });

  test('input after the end of the stream, or after the digest, is not dropped', async () => {
    const ended = createHash('sha3-256').end('abc');
    expect(() => ended.update('d')).toThrow(nodeCode('ERR_CRYPTO_HASH_UPDATE_FAILED'));
    expect(() => ended.copy()).toThrow(nodeCode('ERR_CRYPTO_HASH_UPDATE_FAILED'));
    const digested = createHash('sha3-256');
    digested.digest();
    digested.write('a');
    expect(await once(digested, 'error')).toEqual([nodeCode('ERR_CRYPTO_HASH_UPDATE_FAILED')]);
  });

  test("an error shows no value, and Node's pool keeps no input", () => {
    expect(() => createHash('sha3-256').update(123456 as any)).toThrow(/Received type number$/);
    const secret = noise(32, 9);
    createHash('sha3-256').update(
      [...secret].map((byte) => (256 + byte).toString(16).slice(1)).join(''),
      'hex',
    );
    expect(Buffer.from(Buffer.allocUnsafe(1).buffer).includes(Buffer.from(secret.buffer))).toBe(false);
  });
});
