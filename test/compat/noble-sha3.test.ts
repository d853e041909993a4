// What the random calls of property-tests/ leave out: the exports, subclasses, and the differences from noble.
import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import * as v18 from '@noble/hashes/sha3';
import { cloneDeep } from 'lodash';
import * as v13 from 'noble-hashes-1.3/sha3';
import * as newest from 'noble-hashes-2/sha3.js';
import * as ours from '../../src/compat/noble/sha3/index';
import { hex, noise } from '../support/core/samples';
import { code, detachedBytes } from '../support/core/refusals';
import { outcome } from './support';

const shake = (length: number) => createHash('shake128', { outputLength: length }).digest('hex');

test('it has every export of each version, but for the one that noble marks as internal', () => {
  const theirs = new Set([v13, v18, newest].flatMap(Object.keys));
  theirs.delete('_keccakP1600BI');
  expect(new Set(Object.keys(ours))).toEqual(theirs);
});

test.each(Object.keys(ours).filter((name) => name.includes('_') || name.startsWith('shake')))(
  '%s has the properties of the newest',
  (name) => {
    const [mine, theirs] = [ours, newest].map((module: any) => module[name]);
    expect({ ...mine, create: 0 }).toStrictEqual({ ...theirs, create: 0 });
    const { blockLen, outputLen, canXOF, suffix } = theirs.create();
    expect(mine.create()).toMatchObject({ blockLen, outputLen, canXOF, suffix });
    expect(mine.create()).toBeInstanceOf(ours.Keccak);
  },
);

test('a hash can be given to `map`', () => {
  const messages = [noise(1), noise(2)];
  expect(messages.map(ours.keccak_256)).toEqual(messages.map(newest.keccak_256));
});

// They subclass `Keccak`, use its protected members, and copy it without its constructor.
describe.each([
  ['1.3', 'noble-hashes-1.3/sha3', 'noble-hashes-1.3/sha3-addons'],
  ['1.8', '@noble/hashes/sha3', '@noble/hashes/sha3-addons'],
  ['the newest', 'noble-hashes-2/sha3.js', 'noble-hashes-2/sha3-addons.js'],
])("noble %s's own addons, on our Keccak", (_, base, path) => {
  const theirs = jest.requireActual(path);
  let mine: any;
  beforeAll(() =>
    jest.isolateModules(() => {
      jest.doMock(base, () => ({ ...ours, __esModule: true }));
      mine = jest.requireActual(path);
      jest.dontMock(base);
    }),
  );
  const [key, data, options] = [noise(40, 1), noise(20_000, 2), { dkLen: 200, personalization: noise(9) }];

  test.each(Object.keys(theirs).filter((name) => theirs[name].create))('%s gives the same', (name) => {
    const run = (module: any) => {
      const keys = /kmac/i.test(name) ? [key] : [];
      // Version 1 cannot clone a tree of Kangaroo's that has a personalization.
      const own = name.startsWith('parallel')
        ? { blockLen: 999 }
        : /^[km]1/.test(name) && { personalization: '' };
      const hash = module[name].create(...keys, { ...options, ...own });
      const copy = hash.update(data.subarray(0, 9001)).clone();
      return [hash, hex(hash.update(data).digest()), hex(copy.digest())];
    };
    const [hash, ...digests] = run(mine);
    expect(hash).toBeInstanceOf(ours.Keccak);
    expect(digests).toEqual(run(theirs).slice(1));
  });

  test('the generator gives the same', () => {
    const run = (module: any) => {
      const generator = module.keccakprg(254);
      const [feed, fetch, forget] = generator.feed
        ? ['feed', 'fetch', 'forget']
        : ['addEntropy', 'randomBytes', 'clean'];
      generator[feed](data.subarray(0, 700));
      const first = generator[fetch](300);
      generator[forget]();
      return [hex(first), hex(generator.clone()[fetch](5))];
    };
    expect(run(mine)).toEqual(run(theirs));
  });
});

test('a subclass that has its own permutation gets every block', () => {
  const run = ({ Keccak }: any) => {
    class Tweaked extends Keccak {
      keccak() {
        this.state32[49] ^= 1;
        this.stateI32[48] ^= -1;
        super.keccak();
      }
    }
    return hex(new (Tweaked as any)(136, 0x1f, 32, true).update(noise(1000)).xof(300));
  };
  expect(run(ours)).toBe(run(newest));
});

test('whole blocks leave the positions as a permutation does', () => {
  const [mine, theirs] = [ours, newest].map(({ shake128 }) => {
    const { pos, posOut }: any = Object.assign(shake128.create() as any, { posOut: 5 }).update(
      noise(3 * 168),
    );
    return { pos, posOut };
  });
  expect(mine).toEqual(theirs);
});

test('a subclass may replace the state by way of its words', () => {
  const run = ({ Keccak }: any) => {
    const hash = new Keccak(136, 6, 32);
    hash.state32 = new Uint32Array(50).fill(9);
    hash.state = new Uint8Array(hash.state32.buffer);
    return hex(hash.update(noise(500)).digest());
  };
  expect(run(ours)).toBe(run(newest));
});

test.each<[string, (hash: any, kept: any[]) => unknown]>([
  ['destroy it', (hash) => hash.destroy()],
  ['clone it', (hash, kept) => hash.finished || kept.push(hash.clone())],
  ['give it input', (hash) => hash.finished || hash.update(noise(4))],
])("a subclass's permutation may %s", (_, act) => {
  const run = ({ Keccak }: any) => {
    const kept: any[] = [];
    class Acting extends Keccak {
      keccak() {
        super.keccak();
        act(this, kept);
      }
    }
    const hash = new (Acting as any)(136, 6, 32).update(noise(200));
    return [hash, ...kept].map((each) => outcome(() => each.digest()));
  };
  expect(run(ours)).toEqual(run(newest));
});

test("a deep copy's words are those of its own state", () => {
  const hash: any = ours.sha3_256.create().update(Uint8Array.of(1));
  expect(hash.state32[0]).toBe(1);
  expect([cloneDeep(hash).update(Uint8Array.of(1)).state32[0], hash.state32[0]]).toEqual([257, 1]);
});

test('a hash that has ended holds nothing', () => {
  for (const end of ['digest', 'destroy'] as const) {
    const hash: any = ours.shake256.create().update(noise(300));
    hash[end]();
    expect(hash.state).toEqual(new Uint8Array(200));
  }
});

test('bytes of another realm are taken', () => {
  const bytes = runInNewContext('Uint8Array.of(1, 2)');
  expect(ours.sha3_256(bytes)).toEqual(v18.sha3_256(bytes));
});

test.each(['Uint32Array(50)', 'Uint32Array(64)', 'Int32Array(50)', 'Array(50)'])(
  'keccakP takes a %s of any realm, as in version 1',
  (type) => {
    const [mine, theirs] = [ours, v18].map(({ keccakP }) => {
      const state = runInNewContext(`new ${type}.fill(7)`);
      keccakP(state);
      return [...state];
    });
    expect(mine).toEqual(theirs);
  },
);

describe('differences', () => {
  test.each([
    ['a fixed hash writes only its digest, as in the newest', 'sha3_256', newest],
    ['SHAKE fills all of it, as in version 1', 'shake128', v18],
  ])('into a longer array, %s', (_, name, original: any) => {
    const [mine, theirs] = [new Uint8Array(200).fill(1), new Uint8Array(200).fill(1)];
    expect((ours as any)[name].create().digestInto(mine)).toBe(mine);
    original[name].create().digestInto(theirs);
    expect(mine).toEqual(theirs);
  });

  test('_cloneInto a hash of another size takes that size along, as in the newest', () => {
    const copy = ours.shake128.create({ dkLen: 200 })._cloneInto(ours.sha3_512.create());
    expect(hex(copy.digest())).toBe(shake(200));
  });

  test('a detached array is not empty input', () => {
    expect(v18.sha3_256(detachedBytes())).toEqual(v18.sha3_256(''));
    expect(() => ours.sha3_256(detachedBytes())).toThrow(code('INPUT'));
    expect(() => ours.sha3_256.create().update(detachedBytes())).toThrow(code('INPUT'));
  });

  test.each<[string, (module: any) => unknown]>([
    ['25 rounds', (m) => m.keccakP(new Uint32Array(50), 25)],
    ['25 rounds of a sponge', (m) => new m.Keccak(136, 1, 32, false, 25).update(noise(500))],
    ['no rounds', (m) => m.keccakP(new Uint32Array(50), 0)],
    ['no rounds of a sponge', (m) => new m.Keccak(136, 6, 8, false, 0).update(noise(8)).digest()],
    ['no rounds of many blocks', (m) => new m.Keccak(136, 6, 8, false, 0).update(noise(500))],
    ['a length for options', (m) => m.shake128(noise(1), 64)],
    ['a length for the options of create', (m) => m.shake256.create(64)],
    ['text for options', (m) => m.shake128(noise(1), '64')],
    ['an array for options', (m) => m.shake128(noise(1), [64])],
    ['bytes for options', (m) => m.shake128(noise(1), new Uint8Array(64))],
    ['a state of 49 words', (m) => m.keccakP(new Uint32Array(49))],
    ['a state of bytes', (m) => m.keccakP(new Uint8Array(200))],
    ['a block of 1.5 bytes', (m) => new m.Keccak(1.5, 1, 32)],
    ['no suffix', (m) => new m.Keccak(136, undefined, 32)],
    ['null for options', (m) => m.shake128(noise(1), null)],
  ])('%s is refused as in the newest', (_, call) => {
    const [mine, theirs] = [ours, newest].map((module) => outcome(() => call(module)));
    expect([mine.type, mine]).toEqual(['throw', theirs]);
  });
});
