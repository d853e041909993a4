import fc from 'fast-check';
import { sha3_256, withOutputLength } from '../src';
import * as merkle from '../src/merkle';
import * as reference from '../src/reference';
import { ALGORITHMS, USUAL } from '../test/support/core/algorithms';
import { equalOnEveryBackend, forAll, law } from '../test/support/core/laws';
import { around, inputsAt, joined, noise, range } from '../test/support/core/samples';
import { damaged, flipped, leafOf, nodeOf, numbered, sha3 } from '../test/support/merkle';

const { append, appendLeafHashes, empty, head, leafHashes } = merkle;
const { proveConsistency, proveInclusion, verifyConsistency, verifyInclusion } = merkle;
const model = reference.merkle;

const s = sha3_256.sponge();
const logOf = (entries: (string | Uint8Array)[]) => append(empty(s), entries);
const modelOf = (entries: (string | Uint8Array)[]) => model.append(model.empty(sha3), entries);

/** Cuts a list at the given places, which may repeat. */
function cut<T>(list: T[], places: number[]) {
  const ends = [...places.map((place) => place % (list.length + 1)).sort((a, b) => a - b), list.length];
  return ends.map((end, i) => list.slice(ends[i - 1] ?? 0, end));
}

/** All that a log says about one place, at its own size and at an earlier one. */
function answers(library: any, log: { size: number }, [a, b]: readonly number[]) {
  const size = 1 + (a % log.size);
  return [undefined, size].flatMap((at) => [
    library.head(log, at),
    library.proveInclusion(log, b % size, at),
    library.proveConsistency(log, b % (size + 1), at),
  ]);
}

const places = fc.array(fc.nat(), { maxLength: 6 });
const twoNumbers = fc.tuple(fc.nat(), fc.nat());
const someEntries = fc.oneof(
  fc.array(inputsAt(135), { minLength: 1, maxLength: 40, size: 'max' }),
  fc
    .tuple(fc.integer({ min: 1, max: 40 }), fc.nat(140))
    .map(([n, size]) => range(n).map((i) => noise(size, i))),
);

law(
  "any cut of the entries into appends gives the RFC's roots and proofs",
  fc.tuple(someEntries, places, twoNumbers),
  ([entries, at, numbers]) => answers(merkle, cut<any>(entries, at).reduce(append, empty(s)), numbers),
  ([entries, , numbers]) => answers(model, modelOf(entries), numbers),
  0.5,
);

// A log is hashed and stored 1,024 entries at a time.
test.each([...around(1024), 2048, 3077, 4100])('so does any cut of %i entries', (size) => {
  const entries = numbered(size);
  const known = new Map<string, Uint8Array>();
  const remembering = (data: Uint8Array) => {
    const key = Buffer.from(data).toString('latin1');
    return known.get(key) ?? known.set(key, sha3(data)).get(key)!;
  };
  const expected = model.append(model.empty(remembering), entries);
  forAll(
    fc.tuple(places, twoNumbers),
    ([at, numbers]) =>
      equalOnEveryBackend(
        () => answers(merkle, cut(entries, at).reduce(append, empty(s)), numbers),
        answers(model, expected, numbers),
      ),
    0.02,
  );
});

test('a log that is built one entry at a time keeps every version, and every node', () => {
  const entries = numbered(2100);
  const whole = logOf(entries);
  const versions = [empty(s)];
  for (const entry of entries) versions.push(append(versions.at(-1)!, [entry]));
  const [last, now] = [versions.at(-1)!, model.head(modelOf(entries))];
  const wrong = range(entries.length).filter(
    (i) =>
      !verifyConsistency(s, head(versions[i]), now, proveConsistency(whole, i)) ||
      !verifyInclusion(s, now, i, entries[i], proveInclusion(last, i)),
  );
  expect(wrong).toEqual([]);
  expect(leafHashes(last)).toEqual(joined(entries.map(leafOf)));
});

test('entries that fill the buffer of a batch, or are longer than it, keep their order', () => {
  const sizes = [5, 2 ** 20 + 1, 2 ** 19, 2 ** 19, 0, 1, 2 ** 19, 2 ** 19];
  const entries = [...sizes.map(noise), '€'.repeat(350_000), 'last'];
  equalOnEveryBackend(() => leafHashes(logOf(entries)), joined(entries.map(leafOf)));
});

test.each(ALGORITHMS.filter(({ inputUnit }) => inputUnit !== 'items'))('a log on $name', (algorithm) => {
  const choices = { ...USUAL, length: 17 };
  const start = algorithm.sponge(choices);
  const sponge = start.params.outputLength ? start : withOutputLength(start, choices.length);
  const entries = ['', ...numbered(10)];
  const expected = model.append(
    model.empty((data) => algorithm.noble(choices, [data])),
    entries,
  );
  equalOnEveryBackend(() => {
    const log = append(append(empty(sponge), entries.slice(0, 5)), entries.slice(5));
    return [
      head(log, 0),
      answers(merkle, log, [6, 3]),
      verifyInclusion(sponge, head(log), 4, entries[4], proveInclusion(log, 4)),
      verifyConsistency(sponge, head(log, 3), head(log), proveConsistency(log, 3)),
    ];
  }, [model.head(expected, 0), answers(model, expected, [6, 3]), true, true]);
});

const forks = fc.array(fc.tuple(fc.nat(), fc.array(fc.string(), { maxLength: 9 })), { maxLength: 10 });
function grow<Log>(start: Log, add: (log: Log, entries: string[]) => Log, steps: [number, string[]][]) {
  const versions = [start];
  for (const [from, entries] of steps) versions.push(add(versions[from % versions.length], entries));
  return versions;
}

law(
  'a fork changes no other version',
  forks,
  (steps) => grow(empty(s), append, steps).map((log) => [head(log), leafHashes(log)]),
  (steps) =>
    grow(modelOf([]), model.append, steps).map((log) => [model.head(log), joined(log.entries.map(leafOf))]),
  0.5,
);

law(
  'leaves that were hashed apart make the same log',
  fc.tuple(someEntries, places, twoNumbers),
  ([entries, at, numbers]) => {
    const parts = cut<any>(entries, at).map((part) => leafHashes(logOf(part)));
    return answers(merkle, parts.reduce(appendLeafHashes, empty(s)), numbers);
  },
  ([entries, , numbers]) => answers(model, modelOf(entries), numbers),
  0.3,
);

const positions = fc
  .tuple(fc.integer({ min: 1, max: 70 }), fc.nat(), fc.nat(255))
  .map(([size, index, bit]) => ({ entries: numbered(size), index: index % size, bit }));

/** The places of the proofs that passed. */
const passing = (results: boolean[]) => results.flatMap((result, i) => (result ? [i] : []));

law(
  'every proof of inclusion verifies, and no damaged one does',
  positions,
  ({ entries, index, bit }) => {
    const log = logOf(entries);
    const [now, entry, proof] = [head(log), entries[index], proveInclusion(log, index)];
    return passing([
      ...[proof, ...damaged(proof, bit)].map((each) => verifyInclusion(s, now, index, entry, each)),
      ...[-1, 1, 128, 2 ** 32].map((step) => verifyInclusion(s, now, index + step, entry, proof)),
      verifyInclusion(s, now, index, `${entry}\0`, proof),
      verifyInclusion(s, { ...now, root: flipped(now.root, bit) }, index, entry, proof),
    ]);
  },
  () => [0],
  0.5,
);

law(
  'every proof of consistency verifies, and no damaged one does',
  fc.tuple(positions, fc.boolean()),
  ([{ entries, index, bit }, isAfter]) => {
    const log = logOf(entries);
    const [old, now] = [head(log, index + Number(isAfter)), head(log)];
    const proof = proveConsistency(log, old.size);
    const results = [proof, ...damaged(proof, bit)].map((each) => verifyConsistency(s, old, now, each));
    results.push(verifyConsistency(s, { ...old, root: flipped(old.root, bit) }, now, proof));
    if (old.size === 0) return passing(results);
    const rewritten = logOf(entries.map((entry, i) => (i === bit % old.size ? 'other' : entry)));
    return passing([
      ...results,
      verifyConsistency(s, old, { ...now, root: flipped(now.root, bit) }, proof),
      verifyConsistency(s, old, head(rewritten), proveConsistency(rewritten, old.size)),
    ]);
  },
  () => [0],
  0.5,
);

test("with any index and sizes claimed for any proof, the verdict is that of the RFC's algorithm", () => {
  const entries = numbered(7);
  const log = modelOf(entries);
  const pairs = range(8).flatMap((n) => range(n + 1).map((m) => [m, n]));
  const claims = range(9).flatMap((n) => range(9).map((m) => [m, n]));
  const verdicts = (library: any, hash: unknown) =>
    pairs.flatMap(([m, n]) => {
      const [old, now, proof] = [model.head(log, m), model.head(log, n), model.proveConsistency(log, m, n)];
      const path = m < n && model.proveInclusion(log, m, n);
      return claims.flatMap(([first, size]) => [
        library.verifyConsistency(hash, { ...old, size: first }, { ...now, size }, proof),
        path && library.verifyInclusion(hash, { ...now, size }, first, entries[m], path),
      ]);
    });
  equalOnEveryBackend(() => verdicts(merkle, s), verdicts(model, sha3));
});

/** A log too large to build, whose entries are all the same but for 'odd' at `index`. It is computed with bigints. */
function hugeLog(index: bigint) {
  const plain = new Map<bigint, Uint8Array>();
  const split = (n: bigint) => 1n << BigInt((n - 1n).toString(2).length - 1);
  function root(start: bigint, n: bigint): Uint8Array {
    const isPlain = index < start || index >= start + n;
    if (isPlain && plain.has(n)) return plain.get(n)!;
    if (n === 1n) return leafOf(isPlain ? 'same' : 'odd');
    const hash = nodeOf(root(start, split(n)), root(start + split(n), n - split(n)));
    if (isPlain) plain.set(n, hash);
    return hash;
  }
  function proof(start: bigint, n: bigint, isConsistency: boolean): Uint8Array[] {
    if (isConsistency && start + n === index + 1n) return start === 0n ? [] : [root(start, n)];
    if (n === 1n) return [];
    const k = split(n);
    return index < start + k
      ? [...proof(start, k, isConsistency), root(start + k, n - k)]
      : [...proof(start + k, n - k, isConsistency), root(start, k)];
  }
  return { headAt: (n: bigint) => ({ size: Number(n), root: root(0n, n) }), proof };
}

const nearPowers = fc
  .tuple(fc.integer({ min: 31, max: 52 }), fc.bigInt(-2n, 2n))
  .map(([power, beside]) => 2n ** BigInt(power) + beside);
const large = fc.oneof(nearPowers, fc.bigInt(2n ** 32n, 2n ** 53n - 2n));

test('sizes past 2^32 verify, and none of their high bits is lost', () =>
  forAll(
    fc.tuple(large, fc.oneof(large, fc.bigInt(0n, 9n), fc.constant(2n ** 53n - 2n))),
    ([a, b]) => {
      const [m, n] = a < b ? [a, b + 1n] : [b, a + 1n];
      const { headAt, proof } = hugeLog(m);
      const [old, now, path, steps] = [headAt(m + 1n), headAt(n), proof(0n, n, false), proof(0n, n, true)];
      const verdicts = (library: any, hash: unknown) =>
        [m, m ^ (2n ** 32n)].flatMap((index) => [
          library.verifyInclusion(hash, now, Number(index), 'odd', path),
          library.verifyConsistency(
            hash,
            { ...old, size: Math.min(Number(index) + 1, 2 ** 53 - 1) },
            now,
            steps,
          ),
        ]);
      const expected = verdicts(model, sha3);
      expect(expected.slice(0, 3)).toEqual([true, true, false]);
      equalOnEveryBackend(() => verdicts(merkle, s), expected);
    },
    0.3,
  ));
