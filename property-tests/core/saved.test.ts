// A saved state opens as the value that it was, and no bytes open as a broken one.
import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import * as lib from '../../src/index';
import { ALGORITHMS, algorithmNamed, USUAL } from '../../test/support/core/algorithms';
import {
  historiesOf,
  observe,
  replay,
  savableKinds,
  stepsFor,
  take,
  withEach,
} from '../../test/support/core/histories';
import { equalOnEveryBackend, forAll, law } from '../../test/support/core/laws';
import {
  around,
  bytesWith,
  joined,
  lengthsAt,
  noise,
  range,
  statesOf,
} from '../../test/support/core/samples';
import { HEADER, PHASES, rewritten } from '../../test/support/core/saved-format';

const { absorb, exportState, importState, pad, squeeze } = lib;
const savable = historiesOf(savableKinds);
const restored = <S extends lib.Sponge | lib.Duplex>(s: S) => importState(exportState(s), s.phase) as S;

describe('a restored value goes on as the original does:', () => {
  test('every algorithm, in both phases', () => {
    for (const { name, sponge } of ALGORITHMS) {
      const s = lib.absorbItem(sponge(USUAL), noise(250));
      const values = [sponge(USUAL), s, pad(s), squeeze(pad(s), 28)[0]];
      equalOnEveryBackend(() => values.map(restored).map(observe), values.map(observe), name);
    }
  });

  law(
    'while absorbing, at any bit and with any trailers',
    withEach(savable, stepsFor),
    ([history, later]) =>
      observe(later.reduce((s, step) => restored(take(s, step)), restored(replay(history)))),
    ([history, later]) => observe(later.reduce(take, replay(history))),
  );

  const partlyRead = withEach(savable, ({ rate }) =>
    fc.tuple(lengthsAt(rate), fc.option(lengthsAt(rate))),
  ).map(([history, [read, end]]) => {
    let s = replay(history);
    if (end !== null && s.params.outputLength === undefined) s = lib.withOutputLength(s, end);
    return squeeze(pad(s), Math.min(read, s.params.outputLength ?? read))[0];
  });
  law('while squeezing, at any byte', partlyRead, (s) => observe(restored(s)), observe);

  const duplexes = fc
    .constantFrom(200, 400, 800, 1600)
    .chain((width) => fc.tuple(fc.constant(width), statesOf(width), fc.nat(255), bytesWith(fc.nat(9))))
    .map(
      ([width, state, rounds, data]) =>
        lib.duplexing(lib.duplex({ width, state, rounds, rate: 10 }), data, 3)[0],
    );
  law('while duplexing', duplexes, (d) => observe(restored(d)), observe, 0.3);

  test('cSHAKE that is SHAKE', () => {
    const s = absorb(lib.cshake256.sponge(), 'abc');
    expect(observe(restored(s))).toEqual(observe(s));
  });

  test('a tree, at each count of leaves and each tail, until its root has filled many blocks', () => {
    const cuts = {
      parallelhash128: range(70),
      parallelhashxof256: range(60),
      kt128: around(168, 8192, 8360, 16384, 7 * 8192),
      kt256: around(8192, 4 * 8192),
    };
    for (const [name, sizes] of Object.entries(cuts)) {
      const start = algorithmNamed(name).sponge({ ...USUAL, blockSize: 3 });
      const data = noise(sizes.at(-1)! + 5);
      const expected = observe(absorb(start, data));
      for (const size of sizes) {
        same(observe(absorb(restored(absorb(start, data.subarray(0, size))), data.subarray(size))), expected);
      }
    }
  });
});

describe('importState gives a working value or ERR_SPONGE_FORMAT for', () => {
  /** A value works if it saves as the same bytes, gives output, and does not care how input is cut. */
  function check(bytes: Uint8Array) {
    let s;
    try {
      s = importState(bytes, PHASES[bytes[5]] ?? 'absorbing');
    } catch (error) {
      return same((error as lib.SpongeError).code, 'ERR_SPONGE_FORMAT');
    }
    same(exportState(s), bytes);
    if (s.phase === 'duplexing') return same(lib.duplexing(s, '', 1)[1].length, 1);
    const left =
      (s.params.outputLength ?? Number.MAX_SAFE_INTEGER) - (s.phase === 'squeezing' ? s.position : 0);
    const next = (t: lib.Sponge) => squeeze(t.phase === 'absorbing' ? pad(t) : t, Math.min(left, 200))[1];
    same(next(s).length, Math.min(left, 200));
    if (s.phase === 'absorbing' && !s.params.name.startsWith('tuplehash') && s.position < 2 ** 52) {
      const data = noise(Math.min(2 * (s.params.leafSize ?? 100), 20_000));
      same(next(absorb(absorb(s, data.subarray(0, 1)), data.subarray(1))), next(absorb(s, data)));
    }
  }

  const saved = fc
    .oneof(
      { weight: 5, arbitrary: savable.map(replay) },
      { weight: 2, arbitrary: savable.map(replay).map(pad) },
      { weight: 1, arbitrary: fc.integer({ min: 1, max: 199 }).map((rate) => lib.duplex({ rate })) },
    )
    .map((s) => exportState(s));

  test('bytes that are overwritten, cut or lengthened', () => {
    const edits = fc.tuple(fc.nat(600), fc.nat(3), bytesWith(fc.nat(3)));
    forAll(fc.tuple(saved, fc.array(edits, { minLength: 5 })), ([bytes, all]) => {
      for (const [at, removed, added] of all)
        check(joined([bytes.subarray(0, at), added, bytes.subarray(at + removed)]));
    });
  });

  test('fields that are changed under a correct checksum', () => {
    const numbers = fc.oneof(
      fc.bigInt(0n, 8n),
      fc.constantFrom(12n, 24n, 31n, 32n, 61n, 136n, 168n, 200n, 400n, 1600n, 8192n, 16384n),
      fc
        .tuple(fc.constantFrom(8n, 16n, 31n, 32n, 53n, 64n), fc.bigInt(-2n, 0n))
        .map(([n, beside]) => 2n ** n + beside),
    );
    const names = fc.constantFrom(
      'keccak-sponge',
      'duplex',
      'custom',
      '',
      ...ALGORITHMS.map(({ name }) => name),
    );
    const change = fc.oneof(
      fc.tuple(fc.constant('name'), names),
      fc.tuple(fc.constantFrom('position', 'outputLength', 'leafSize'), numbers),
      fc.tuple(fc.constantFrom(...HEADER.map(({ field }) => field)), numbers),
    );
    const changes = fc.array(fc.array(change, { minLength: 1, maxLength: 2 }), { minLength: 10 });
    forAll(
      fc.tuple(saved, changes),
      ([bytes, all]) => {
        for (const fields of all) check(rewritten(bytes, Object.fromEntries(fields)));
      },
      2,
    );
  });
});
