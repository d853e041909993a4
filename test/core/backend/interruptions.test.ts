// Each kind of call is cut off at each of its steps. Later calls must be right, and find nothing of it.
import { createHash, createHmac } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { CONSTANTS, DATA, MEMORY_SIZE } from '../../../src/core/backend/kernel';
import * as lib from '../../../src/index';
import * as reference from '../../../src/reference';
import { ACCELERATORS, BACKENDS, nativeKernels, onEveryBackend, useKernel } from '../../support/backends';
import { callsOn } from '../../support/core/calls';
import type { Library } from '../../support/core/library';
import { chunksOf, hex, noise, NONE } from '../../support/core/samples';
import { interruptible } from '../../support/interrupt';
import { bundleOf, type Copy } from '../../support/realm';

type Full = Copy &
  Library &
  typeof import('../../../src/in-place') & {
    jsSHA: typeof import('../../../src/compat/jssha/index').default;
    toNoble: typeof import('../../../src/compat/noble/index').toNoble;
    setAddon: typeof import('../../../src/core/backend/active').setAddon;
    createAddon: typeof import('../../../src/core/backend/native/accelerator').createAddon;
    merkle: typeof import('../../../src/merkle/index');
    SHA3: typeof import('../../../src/compat/sha3/index').SHA3;
    noble: typeof import('../../../src/compat/noble/sha3/index');
    jsSha3: typeof import('../../../src/compat/js-sha3/index');
  };

const load = interruptible<Full>(
  bundleOf(`export * from './index'; export * from './backend'; export * from './in-place';
    export { toNoble } from './compat/noble/index'; export { setAddon } from './core/backend/active';
    export { default as jsSHA } from './compat/jssha/index'; export { SHA3 } from './compat/sha3/index';
    export { createAddon } from './core/backend/native/accelerator';
    export * as strobe from './strobe/index'; export * as merlin from './strobe/merlin';
    export * as structured from './structured/index'; export * as sample from './sample/index';
    export * as merkle from './merkle/index';
    export * as noble from './compat/noble/sha3/index'; export * as jsSha3 from './compat/js-sha3/index';`),
);

const SECRET = noise(180, 7);
const LONG = noise(1100, 7);
const TEXT = 'text '.repeat(20);
const node = (name: string, data: string | Uint8Array) => createHash(name).update(data).digest('hex');
const ABC = node('sha3-256', 'abc');
const ZERO_LANES = new Array<bigint>(25).fill(0n);

/** A short hash through each kind of shared memory, with its value from elsewhere. A state of few words trusts zeros most. */
const PROBES: readonly (readonly [(k: Full) => string, string])[] = [
  [(k) => hex(k.digest(k.absorb(k.sha3_256.sponge(), 'abc'))), ABC],
  [(k) => hex(k.digest(k.pad(k.absorb(k.sha3_256.sponge(), TEXT)))), node('sha3-256', TEXT)],
  [(k) => k.digestMany(k.sha3_256.sponge(), ['abc', 'abc']).map(hex).join(), `${ABC},${ABC}`],
  [(k) => hex(k.hmac(k.sha3_256, 'k', 'abc')), createHmac('sha3-256', 'k').update('abc').digest('hex')],
  [(k) => hex(k.kmac128('k', 'abc', 16)), hex(reference.kmac128('k', 'abc', 16))],
  [(k) => new k.jsSHA('SHA-256', 'TEXT').update('abc').getHash('HEX'), node('sha256', 'abc')],
  ...[25, 50, 100, 200, 400, 800].map(
    (width) =>
      [
        (k: Full) => k.keccakP(ZERO_LANES, 1, width).join(),
        reference.keccakP(ZERO_LANES, 1, width).join(),
      ] as const,
  ),
];

const wrongProbes = (k: Full) =>
  PROBES.filter(([probe, value]) => probe(k) !== value).map(([probe]) => `${probe}`);

const allCalls = (k: Full): Record<string, (secret: Uint8Array) => unknown> => ({
  ...callsOn(k),
  'SHA-2 through the jssha stand-in': (secret) =>
    new k.jsSHA('SHA-256', 'UINT8ARRAY', { hmacKey: { value: secret, format: 'UINT8ARRAY' } })
      .update(secret)
      .getHash('HEX'),
  "noble's permutation": (secret) => {
    const words = new Uint32Array(50);
    words.set(secret.subarray(0, 50));
    k.noble.keccakP(words);
    return words;
  },
  'a Merkle log': (secret) => {
    const log = k.merkle.append(k.merkle.empty(k.sha3_256.sponge()), [secret, TEXT]);
    return k.merkle.head(log).root;
  },
  'long input': () => {
    const s = k.withTrailer(k.absorb(k.shake128.sponge(), LONG), 'end');
    return [k.digestMany(s, [LONG, SECRET], 8), k.digestChunks(s, LONG, 550, 8)];
  },
});

const NOTHING = Buffer.alloc(MEMORY_SIZE);
const isZero = (bytes: Buffer) => NOTHING.subarray(0, bytes.length).equals(bytes);

/** A kernel's round constants and its jobs, which hold no secret, are not zero. */
const isClean = (bytes: Buffer) =>
  bytes.length === MEMORY_SIZE
    ? isZero(bytes.subarray(0, CONSTANTS)) && isZero(bytes.subarray(DATA))
    : isZero(bytes);

// Native code cannot be cut off, and the code around it is the same for each accelerator.
describe.each([...BACKENDS, ...ACCELERATORS.slice(0, 1)])('on %s', (backend) => {
  const [k, harness] = load();
  const calls = allCalls(k);
  let shared: Buffer[];

  beforeAll(() => {
    if (ACCELERATORS.includes(backend)) k.setAddon(k.createAddon(() => '', false, nativeKernels));
    useKernel(backend, k);
    wrongProbes(k);
    k.hmac(k.sha3_512, '', '');
    harness.stopWatching();
    shared = [...harness.buffers].map((buffer) => Buffer.from(buffer)).filter(isClean);
    // The kernels of seven widths and the text buffer, at the least.
    expect(shared.filter(({ length }) => length > 20_000).length).toBeGreaterThan(7);
  });

  const seen = new Set<string>();
  test.each(Object.keys(calls))('%s can be cut off anywhere', (name) => {
    const call = () => calls[name](SECRET);
    const outcome = () => JSON.stringify(call(), (_, x) => (typeof x === 'bigint' ? `${x}` : x));
    const whole = outcome();
    const steps = harness.stepsOf(call);
    // What an earlier call has been through is sampled, and all that is new is tried.
    const tried = steps.filter((step, index) => !seen.has(`${step}`) || index % 16 === 0);
    const faults = tried.flatMap((step) => {
      seen.add(`${step}`);
      if (!harness.cut(call, step)) return [`${step} was not reached`];
      // Even a call that hashes nothing cleans up.
      k.sha3_256.sponge();
      const isLeft = !shared.every(isClean);
      harness.cut(call, step);
      return [
        ...(isLeft ? [`${step} left something behind`] : []),
        ...wrongProbes(k).map((probe) => `${step} spoiled ${probe}`),
      ];
    });
    expect(faults.slice(0, 3)).toEqual([]);
    expect([tried.length > 0, outcome()]).toEqual([true, whole]);
  });

  test('a value that is cut off as it is wiped is either whole or unusable', () => {
    const start = () => k.withTrailer(k.absorb(k.sha3_256.sponge(), 'ab'), 'c');
    const outcomes = new Set<string>();
    let s = start();
    for (const step of harness.stepsOf(() => k.wipe(s))) {
      s = start();
      harness.cut(() => k.wipe(s), step);
      try {
        outcomes.add(hex(k.digest(s)));
      } catch (error: any) {
        outcomes.add(error.code);
      }
    }
    expect(outcomes).toEqual(new Set([ABC, 'ERR_SPONGE_PHASE']));
  });

  const hmacKey = { value: 'k', format: 'TEXT' } as const;
  const getHash = (hash: any) => hash.getHash('HEX');
  const sha3 = (data: Uint8Array) => node('sha3-256', data);

  describe.each<
    [string, (data: Uint8Array) => string, () => { update(data: any): any }, (hash: any) => string]
  >([
    ['/jssha for SHA3-256', sha3, () => new k.jsSHA('SHA3-256', 'UINT8ARRAY'), getHash],
    [
      '/jssha for SHA-512',
      (data) => node('sha512', data),
      () => new k.jsSHA('SHA-512', 'UINT8ARRAY'),
      getHash,
    ],
    [
      '/jssha for HMAC',
      (data) => createHmac('sha3-256', 'k').update(data).digest('hex'),
      () => new k.jsSHA('SHA3-256', 'UINT8ARRAY', { hmacKey }),
      getHash,
    ],
    ['/noble', sha3, () => k.toNoble(k.sha3_256).create(), (hash) => hex(hash.digest())],
    ['/sha3', sha3, () => new k.SHA3(256), (hash) => hash.digest('hex')],
    ['/js-sha3', sha3, () => k.jsSha3.sha3_256.create(), (hash) => hash.hex()],
  ])('an update of %s that is cut off', (name, expected, make, end) => {
    const places: [string, number, number, number][] = [
      ['past a block', 0, 180, 1],
      ['inside a block, from a whole word', 4, 14, 4],
      ['inside a block, from inside a word', 3, 9, 3],
      ['as it gets a buffer', 8, 12, 1],
      ['in its buffer', 20, 24, 2],
      ['as its buffer overflows', 8000, 8400, 500],
    ];
    // The buffer is the same for all, so one stand-in tries it.
    test.each(name === '/js-sha3' ? places : places.slice(0, 3))(
      '%s takes all of its input or none',
      (_, from, to, pieceSize) => {
        const all = noise(to, 7);
        const [before, data] = [all.subarray(0, from), all.subarray(from)];
        const start = () => chunksOf(before, pieceSize).reduce((hash, piece) => hash.update(piece), make());
        let hash = start();
        const outcomes = new Set<string>();
        for (const step of harness.stepsOf(() => hash.update(data))) {
          hash = start();
          harness.cut(() => hash.update(data), step);
          outcomes.add(end(hash));
        }
        outcomes.add(end(start().update(data)));
        expect(outcomes).toEqual(new Set([expected(before), expected(all)]));
      },
    );
  });

  /** All that `end` gives once `call` was cut off, at each of its steps in turn. An error is `refused`. */
  function outcomesOf(start: () => any, call: (hash: any) => unknown, end: (hash: any) => string) {
    let hash = start();
    const outcomes = harness
      .stepsOf(() => call(hash))
      .filter(([, hit]) => hit <= 3)
      .map((step) => {
        hash = start();
        harness.cut(() => call(hash), step);
        try {
          return end(hash);
        } catch {
          return 'refused';
        }
      });
    return new Set(outcomes);
  }

  test.each([
    ['/noble/sha3', () => k.noble.shake128, 'refused'],
    ['toNoble', () => k.toNoble(k.shake128), undefined],
  ])('SHAKE of %s that is cut off never goes on from the middle of a call', (_, xof, refusal) => {
    const output = (data: Uint8Array, from: number) => hex(reference.shake128(data, from + 8).subarray(from));
    const next = (hash: any) => hex(hash.xof(8));
    const fresh = () => xof().create();
    const squeezing = () => [fresh()].map((hash) => (hash.xof(4), hash))[0];
    const cases: [() => any, (hash: any) => unknown, string, string][] = [
      [fresh, (hash) => hash.update(LONG), output(NONE, 0), output(LONG, 0)],
      [fresh, (hash) => hash.xof(200), output(NONE, 0), output(NONE, 200)],
      [squeezing, (hash) => hash.xof(3), output(NONE, 4), output(NONE, 7)],
      [squeezing, (hash) => fresh().update(SECRET)._cloneInto(hash), output(NONE, 4), output(SECRET, 0)],
    ];
    for (const [start, call, before, after] of cases) {
      const outcomes = outcomesOf(start, call, next);
      expect([before, after, refusal]).toEqual(expect.arrayContaining([...outcomes]));
      expect(outcomes).toContain(before);
    }
  });

  test.each(['c', Uint8Array.of(99)])(
    'an update of %p after text that is cut off takes all or none',
    (data) => {
      const start = () => k.jsSha3.sha3_256.update('ab');
      const outcomes = outcomesOf(start, (hash) => hash.update(data), String);
      outcomes.add(`${start().update(data)}`);
      expect(outcomes).toEqual(new Set([node('sha3-256', 'ab'), ABC]));
    },
  );

  test('a tuple of /js-sha3 that is cut off has all of an item, or none, or refuses', () => {
    const start = () => k.jsSha3.tuplehash128.create(128, '');
    const outcomes = outcomesOf(start, (hash) => hash.update(SECRET), String);
    const [none, all] = [[], [SECRET]].map((items) => hex(reference.tuplehash128(items, 16)));
    expect([none, all, 'refused']).toEqual(expect.arrayContaining([...outcomes]));
    expect(outcomes).toContain('refused');
  });
});

test('the first calls, which fill the caches, can be cut off anywhere', () => {
  const firstCalls = (k: Full) => [
    k.digestMany(k.kmac128.sponge('', 16), ['', '']),
    k.hmac(k.sha3_256, '', ''),
    k.absorb(k.turboshake128.sponge(), TEXT),
    k.keccakP(ZERO_LANES, 1, 400),
    k.useBackend('js'),
  ];
  const [first, watcher] = load();
  const steps = watcher.stepsOf(() => firstCalls(first));
  const later = new Set(watcher.stepsOf(() => firstCalls(first)).map(([site]) => site));
  const once = steps.filter(([site, hit]) => !later.has(site) && hit === 1);
  expect(once.length).toBeGreaterThan(30);
  for (const step of once) {
    const [k, harness] = load();
    expect([harness.cut(() => firstCalls(k), step), wrongProbes(k)]).toEqual([true, []]);
    k.useBackend('wasm-simd');
  }
});

(ACCELERATORS.length > 0 ? test : test.skip)('the loading of an accelerator can be cut off anywhere', () => {
  const start = () => {
    const [k, harness] = load();
    k.setAddon(k.createAddon(() => '', true, nativeKernels));
    return [k, harness] as const;
  };
  const [first, watcher] = start();
  const steps = watcher.stepsOf(() => first.activeAccelerator()).filter(([, hit]) => hit === 1);
  expect(steps.length).toBeGreaterThan(30);
  for (const step of steps) {
    const [k, harness] = start();
    const wasCut = harness.cut(() => k.activeAccelerator(), step);
    expect([wasCut, PROBES[2][0](k), k.activeAccelerator()]).toEqual([true, PROBES[2][1], ACCELERATORS[0]]);
  }
});

describe('in the engine itself', () =>
  onEveryBackend(() => {
    const message = new Uint8Array(300).fill(7);
    const next = () => hex(lib.digest(lib.absorb(lib.sha3_256.sponge(), 'abc')));

    test('a stack that overflows inside a call does not spoil the next', () => {
      // Unused arguments fill the stack a word at a time, so the overflow falls on each step in turn.
      const fits = (slots: number) => {
        try {
          return Boolean(Reflect.apply(() => lib.sha3_256(message), null, new Array(slots)));
        } catch {
          return false;
        }
      };
      let most = 0;
      for (let step = 1 << 18; step >= 1; step >>= 1) if (fits(most + step)) most += step;
      const after = new Set<string>();
      // The limit moves as the engine compiles, so this goes on until it has met enough overflows.
      for (let slots = most, overflows = 0; overflows < 400; slots++) {
        if (fits(slots)) continue;
        overflows++;
        after.add(next());
      }
      expect(after).toEqual(new Set([ABC]));
    });

    test('a timeout inside a call does not spoil the next', () => {
      const long = new Uint8Array(1 << 20).fill(7);
      for (let round = 0; round < 10; round++) {
        const forEver = () =>
          runInNewContext('for (;;) hash()', { hash: () => lib.sha3_256(long) }, { timeout: 5 });
        expect(forEver).toThrow('timed out');
        expect(next()).toBe(ABC);
      }
    });
  }));
