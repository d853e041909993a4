// What a value shows, which calls each phase and kind takes, and what wipe leaves.
import { inspect } from 'node:util';
import { unwrapToWipe } from '../../../src/core/sponge/value';
import * as lib from '../../../src/index';
import { ALGORITHMS, USUAL } from '../../support/core/algorithms';
import { refuses, untyped } from '../../support/core/refusals';
import { noise, NONE } from '../../support/core/samples';

const { absorb, digest, pad, squeeze, wipe } = lib;

const KINDS = {
  shake128: () => lib.shake128.sponge(),
  'hmac-sha3-256': () => lib.hmac.sponge(lib.sha3_256, 'key'),
  tuplehashxof128: () => lib.tuplehashxof128.sponge(),
  parallelhash128: () => lib.parallelhash128.sponge(32, { blockSize: 8 }),
  kt128: () => lib.kt128.sponge(),
  custom: () => lib.customSponge({ permute: (state) => state.reverse(), state: noise(9), rate: 4 }),
};

const ABSORBING = {
  absorb: (s: any) => absorb(s, ''),
  absorbBits: (s: any) => lib.absorbBits(s, '', 0),
  absorbItem: (s: any) => lib.absorbItem(s, ''),
  withTrailer: (s: any) => lib.withTrailer(s, ''),
  withOutputLength: (s: any) => lib.withOutputLength(s, 8),
  pad: (s: any) => pad(s),
  absorbMany: (s: any) => lib.absorbMany([KINDS.shake128(), s], ['', '']),
  padMany: (s: any) => lib.padMany([KINDS.shake128(), s]),
  digestMany: (s: any) => lib.digestMany(s, [], 32),
  digestChunks: (s: any) => lib.digestChunks(s, '', 1, 32),
  absorbLeafDigests: (s: any) => lib.absorbLeafDigests(s, NONE, 0),
};
const SQUEEZING = {
  squeeze: (s: any) => squeeze(s, 0),
  squeezeMany: (s: any) => lib.squeezeMany([pad(KINDS.shake128()), s], 0),
};
const EITHER = { digest: (s: any) => digest(s, 32), verify: (s: any) => lib.verify(s, NONE) };
const DUPLEXING = { duplexing: (d: any) => lib.duplexing(d, '', 0) };
const ANY = {
  stateOf: lib.stateOf,
  exportState: lib.exportState,
  leafDigests: (s: any) => lib.leafDigests(s, ''),
};
const CALLS = { ...ABSORBING, ...SQUEEZING, ...EITHER, ...DUPLEXING, ...ANY };

function startOfError(name: string) {
  if (name === 'duplexing') return 'duplexing: d';
  return `${name}: ${/^(absorb|pad|squeeze)Many/.test(name) ? 'sponges[1]' : 's'}`;
}

describe('a value', () => {
  const keyed = () => absorb(lib.kmac128.sponge('key', 32), 'abc');

  test('shows its phase, params and position, and nothing else', () => {
    const s = keyed();
    const shown = { phase: 'absorbing', params: s.params, position: 3 };
    expect(JSON.parse(JSON.stringify(s))).toEqual(shown);
    expect(inspect(s, { depth: 9 })).toBe(inspect(shown));
    expect(Reflect.ownKeys(s)).toEqual([]);
    expect(`${s}`).toBe('[object Sponge]');
  });

  test('cannot be changed', () => {
    const s = keyed();
    for (const key of ['phase', 'params', 'position']) expect(Reflect.set(s, key, 0)).toBe(false);
  });

  test('cannot be copied or imitated', () => {
    for (const copy of [{ ...keyed() }, Object.create(keyed()), JSON.parse(JSON.stringify(keyed()))]) {
      refuses(() => pad(copy), 'INPUT', 'pad: s', 'made by this library');
    }
  });

  test('counts whole bytes from its start, and again from pad', () => {
    const seven = lib.absorbBits(keyed(), 'x', 7);
    const values = [
      lib.withTrailer(keyed(), 'end'),
      seven,
      lib.absorbBits(seven, 'x', 1),
      pad(seven),
      squeeze(pad(seven), 5)[0],
    ];
    expect(values.map(({ position }) => position)).toEqual([3, 3, 4, 0, 5]);
  });
});

describe('a call in the wrong phase is refused:', () => {
  test.each([
    ['absorbing', KINDS.shake128, { ...SQUEEZING, ...DUPLEXING }],
    ['squeezing', () => pad(KINDS.shake128()), { ...ABSORBING, ...DUPLEXING }],
    ['duplexing', () => lib.duplex({ rate: 8 }), { ...ABSORBING, ...SQUEEZING, ...EITHER }],
  ])('%s', (phase, make, calls) => {
    for (const [name, call] of Object.entries(calls)) {
      const ending = phase === 'absorbing' && name in SQUEEZING ? ': call pad first$' : '$';
      refuses(() => call(make()), 'PHASE', startOfError(name), `is ${phase}${ending}`);
    }
  });

  test('digest and verify of a fixed output that is partly read', () => {
    const [rest] = squeeze(pad(lib.sha3_256.sponge()), 1);
    for (const [name, call] of Object.entries(EITHER))
      refuses(() => call(rest), 'PHASE', `${name}: s`, 'gave 1 bytes');
  });
});

test('a call that a kind of sponge does not have is refused', () => {
  const leaves = ['leafDigests', 'absorbLeafDigests'] as const;
  const unframed = [
    'absorb',
    'absorbBits',
    'withTrailer',
    'absorbMany',
    'digestMany',
    'digestChunks',
  ] as const;
  const lacks: Record<keyof typeof KINDS, (keyof typeof CALLS)[]> = {
    shake128: [...leaves],
    'hmac-sha3-256': [...leaves, 'stateOf', 'withOutputLength'],
    tuplehashxof128: [...leaves, ...unframed],
    parallelhash128: ['stateOf', 'withOutputLength'],
    kt128: ['stateOf', 'absorbBits'],
    custom: [...leaves, 'stateOf', 'absorbBits', 'exportState'],
  };
  for (const [kind, make] of Object.entries(KINDS)) {
    for (const name of lacks[kind as keyof typeof KINDS]) {
      refuses(() => CALLS[name](make()), 'UNSUPPORTED', startOfError(name), `got ${kind}`);
    }
  }
  refuses(() => absorb(lib.tuplehash256.sponge(32), ''), 'UNSUPPORTED', 'absorb: s', 'use absorbItem');
});

describe('wipe', () => {
  test('makes every use of a value throw, in any phase', () => {
    for (const s of [KINDS.shake128(), pad(KINDS.kt128()), lib.duplex({ rate: 8 })]) {
      wipe(s);
      wipe(s);
      for (const [name, call] of Object.entries(CALLS))
        refuses(() => call(s), 'PHASE', startOfError(name), 'wiped');
    }
  });

  test('leaves the value that an empty call was made on', () => {
    const s = absorb(KINDS.shake128(), 'abc');
    [absorb(s, ''), lib.absorbBits(s, '', 0), lib.withTrailer(s, ''), ...lib.absorbMany([s], [''])].forEach(
      wipe,
    );
    expect(digest(s, 16)).toEqual(lib.shake128('abc', 16));
  });

  test('leaves the next sponge of the same algorithm', () => {
    const choices = { ...USUAL, key: NONE, functionName: NONE, customization: NONE };
    for (const { sponge, noble } of ALGORITHMS) {
      wipe(sponge(choices));
      const expected = noble(choices, []);
      expect(digest(sponge(choices), expected.length)).toEqual(expected);
    }
  });

  /** The Keccak states of a mode, or its custom state. The public API rightly gives no way to see them. */
  const statesIn = (mode: object): ArrayLike<number>[] =>
    Object.entries(mode).flatMap(([key, part]) => {
      if (key === 'words' || key === 'state') return [part];
      return ['root', 'leaf', 'inner', 'outer'].includes(key) ? statesIn(part) : [];
    });

  test.each(Object.entries(KINDS))('zeroes every state of %s', (_, make) => {
    const s = lib.absorbItem(make(), noise(8192 + 400));
    const states = statesIn(untyped(unwrapToWipe('test', s).mode));
    const areZero = () => new Set(states.map((state) => Array.from(state).every((word) => word === 0)));
    expect(areZero()).toEqual(new Set([false]));
    wipe(s);
    expect(areZero()).toEqual(new Set([true]));
  });
});
