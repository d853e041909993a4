import { inspect, isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import * as lib from '../../src';
import * as merkle from '../../src/merkle';
import { code, detachedBytes, refuses, untyped } from '../support/core/refusals';
import { bytesOf, hex, joined, NONE, range, unhex } from '../support/core/samples';
import { leafOf, numbered, sha3 } from '../support/merkle';

const { append, appendLeafHashes, empty, head, leafHashes, proveConsistency, proveInclusion } = merkle;

const s = lib.sha3_256.sponge();
const five = append(empty(s), [...'abcde']);

// From pymerkle 6.1.
const ROOT = '04b3459e5304b52b7f4c3b194457faec34d9fc0168dcf838f3cd0f4a9a65321f';

test("five entries have pymerkle's root, and none have the hash of nothing", () => {
  expect([head(five), head(empty(s))]).toEqual([
    { size: 5, root: unhex(ROOT) },
    { size: 0, root: sha3(NONE) },
  ]);
});

test('a stored log is the joined hashes of its leaves, and opens again', () => {
  const stored = joined([...'abcde'].map(leafOf));
  expect(leafHashes(five)).toEqual(stored);
  for (const bytes of [stored, stored.buffer, new DataView(stored.buffer), Buffer.from(stored)]) {
    expect(hex(head(appendLeafHashes(empty(s), bytes)).root)).toBe(ROOT);
  }
  expect([leafHashes(empty(s)), appendLeafHashes(five, NONE)]).toEqual([NONE, five]);
});

test('a log of several thousand entries opens again in one piece, after any other entries', () => {
  const entries = numbered(3100);
  const stored = joined(entries.map(leafOf));
  expect(appendLeafHashes(five, stored)).toEqual(append(five, entries));
  expect(leafHashes(appendLeafHashes(five, stored)).subarray(160)).toEqual(stored);
});

test('the entries may be any iterable of any inputs', () => {
  const foreign = runInNewContext('[Uint8Array.of(97), Uint8Array.of(98).buffer, "c", "d", "e"]');
  for (const entries of [foreign, new Set('abcde'), [...'abcde'].values()]) {
    expect(hex(head(append(empty(s), entries)).root)).toBe(ROOT);
  }
});

test.each([0, 1, 100, 2 ** 19])(
  'a generator may reuse its buffer of %i bytes, and may use another log',
  (size) => {
    function* entries() {
      const buffer = new Uint8Array(size);
      for (const i of range(5)) {
        yield buffer.fill(i);
        append(five, ['meanwhile']);
      }
      buffer.fill(9);
    }
    const expected = range(5).map((i) => leafOf(new Uint8Array(size).fill(i)));
    expect(leafHashes(append(empty(s), entries()))).toEqual(joined(expected));
  },
);

test('an append that fails closes its generator, and leaves the log as it was', () => {
  let isClosed = false;
  function* entries() {
    try {
      yield* numbered(1500);
      yield untyped(1);
    } finally {
      isClosed = true;
    }
  }
  refuses(() => append(five, entries()), 'INPUT', 'append: entries[1500]', 'got number');
  expect([isClosed, hex(head(five).root)]).toEqual([true, ROOT]);
});

test.each([1, 2, 4, 5])('a log of %i entries shares no bytes with its user', (size) => {
  const entries = numbered(size).map(bytesOf);
  const stored = Buffer.from(joined(entries.map(leafOf)));
  const logs = [append(empty(s), entries), appendLeafHashes(empty(s), stored)];
  const results = () =>
    logs.flatMap((log) => [
      leafHashes(log),
      ...range(size).flatMap((i) => [
        head(log, i + 1).root,
        ...proveInclusion(log, i),
        ...proveConsistency(log, i),
      ]),
    ]);
  const before = results().map(hex);
  expect(results().filter((bytes) => bytes.buffer.byteLength !== bytes.length)).toEqual([]);
  for (const bytes of [...entries, stored, ...results()]) bytes.fill(0);
  expect(results().map(hex)).toEqual(before);
});

test('a log outlives the sponge that it was made from', () => {
  const own = lib.sha3_256.sponge();
  const log = empty(own);
  lib.wipe(own);
  expect(hex(head(append(log, [...'abcde'])).root)).toBe(ROOT);
});

test('a log shows only its size, which cannot be changed', () => {
  const keyed = append(empty(lib.kmac128.sponge('key', 32)), ['a']);
  expect([Object.keys(keyed), JSON.stringify(keyed), inspect(keyed), `${keyed}`]).toEqual([
    ['size'],
    '{"size":1}',
    '{ size: 1 }',
    '[object Log]',
  ]);
  // @ts-expect-error: read-only
  expect(() => (keyed.size = 2)).toThrow(TypeError);
});

test('logs are deeply equal just if their sponges and their entries are', () => {
  const other = empty(lib.keccak256.sponge());
  const logs = [
    append(append(empty(lib.sha3_256.sponge()), [...'abc']), [...'de']),
    append(empty(s), [...'abcdx']),
    append(empty(s), [...'xbcde']),
    appendLeafHashes(other, leafHashes(five)),
  ];
  expect(logs.map((log) => isDeepStrictEqual(log, five))).toEqual([true, false, false, false]);
  expect(other).not.toEqual(empty(s));
});

describe('what is refused', () => {
  test('a sponge that cannot be the hash of a tree', () => {
    const shake = lib.shake128.sponge();
    refuses(() => empty(shake), 'UNSUPPORTED', 'empty: s', 'withOutputLength');
    refuses(() => empty(lib.withOutputLength(shake, 15)), 'UNSUPPORTED', 'empty: s', '16 or more, got 15');
    expect(head(empty(lib.withOutputLength(shake, 16))).root).toHaveLength(16);
    refuses(() => empty(lib.tuplehash128.sponge(32)), 'UNSUPPORTED', 'empty: s', 'got tuplehash128');
    refuses(() => empty(untyped(lib.pad(s))), 'PHASE', 'empty: s');
    refuses(() => empty(untyped(lib.sha3_256)), 'INPUT', 'empty: s');
  });

  test('what is no log', () => {
    // @ts-expect-error: a head has a size, but is no log
    refuses(() => proveInclusion(head(five), 0), 'INPUT', 'proveInclusion: log', 'leafHashes');
    const calls = { append, appendLeafHashes, head, leafHashes, proveConsistency, proveInclusion };
    for (const [name, call] of Object.entries(calls)) {
      for (const log of [undefined, s, head(five), { ...five }, Object.create(five)]) {
        refuses(() => untyped(call)(log), 'INPUT', `${name}: log`);
      }
    }
  });

  test('a lone entry, which would be read as its characters or its bytes', () => {
    // @ts-expect-error: a string is no list of entries
    refuses(() => append(five, 'abc'), 'INPUT', 'append: entries', 'such as [x]');
    const later = (async function* () {})();
    for (const entries of [
      '',
      Object('abc'),
      NONE,
      bytesOf('abc'),
      new ArrayBuffer(1),
      undefined,
      {},
      later,
    ]) {
      refuses(() => append(five, entries), 'INPUT', 'append: entries');
    }
  });

  test('an entry that is no input', () => {
    for (const entry of [undefined, 1, { to: 'bob' }, [1], '\ud800', detachedBytes()]) {
      refuses(() => append(five, ['a', untyped(entry)]), 'INPUT', 'append: entries[1]');
    }
  });

  test('stored leaves that are cut short, or are text', () => {
    refuses(
      () => appendLeafHashes(five, new Uint8Array(63)),
      'RANGE',
      'appendLeafHashes: bytes',
      'of 32 bytes',
    );
    refuses(() => appendLeafHashes(five, untyped(ROOT)), 'INPUT', 'appendLeafHashes: bytes');
  });

  test('an index or a size outside the log', () => {
    for (const bad of [-1, 6, 0.5, NaN, 2 ** 32]) {
      refuses(() => head(five, bad), 'RANGE', 'head: size');
      refuses(() => proveInclusion(five, bad), 'RANGE', 'proveInclusion: index');
      refuses(() => proveInclusion(five, 0, bad), 'RANGE', 'proveInclusion: size');
      refuses(() => proveConsistency(five, bad), 'RANGE', 'proveConsistency: oldSize');
      refuses(() => proveConsistency(five, 0, bad), 'RANGE', 'proveConsistency: size');
    }
    refuses(() => proveInclusion(five, 3, 3), 'RANGE', 'proveInclusion: index', 'from 0 to 2');
    refuses(() => proveInclusion(empty(s), 0), 'RANGE', 'proveInclusion: index', 'no entries');
    refuses(() => proveConsistency(five, 4, 3), 'RANGE', 'proveConsistency: oldSize');
    refuses(() => head(five, untyped(null)), 'INPUT', 'head: size');
    refuses(() => proveInclusion(five, untyped('a')), 'INPUT', 'proveInclusion: index');
  });

  test('an extra argument, which would be lost', () => {
    const any = untyped(merkle);
    const calls = [
      () => any.empty(s, ['a']),
      () => any.append(five, ['a'], ['b']),
      () => any.appendLeafHashes(five, NONE, NONE),
      () => any.leafHashes(five, 3),
      () => [five].map(head),
      () => any.proveInclusion(five, 0, 5, {}),
      () => any.proveConsistency(five, 0, 5, {}),
      () => any.verifyInclusion(s, head(five), 0, 'a', [], {}),
      () => any.verifyConsistency(s, head(five), head(five), [], {}),
    ];
    for (const call of calls) expect(call).toThrow(code('OPTION'));
  });
});
