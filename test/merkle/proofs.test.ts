import { sha3_256, shake128 } from '../../src';
import * as merkle from '../../src/merkle';
import { detached, refuses, untyped } from '../support/core/refusals';
import { hex, joined, NONE, range } from '../support/core/samples';
import { leafOf, nodeOf, notProofs, numbered } from '../support/merkle';

const { append, empty, head, proveConsistency, proveInclusion, verifyConsistency, verifyInclusion } = merkle;

const s = sha3_256.sponge();
const logOf = (entries: Iterable<string>) => append(empty(s), [...entries]);
const [A, B, C] = [...'abc'].map(leafOf);
const [none, one, two] = range(3).map((size) => head(logOf('ab'), size));

describe('where others went wrong', () => {
  test('neither the root nor another node passes as a leaf', () => {
    const three = head(logOf('abc'));
    for (const entry of [two.root, joined([A, B]), joined(['\x01', A, B])]) {
      for (const size of [1, 2]) expect(verifyInclusion(s, { ...two, size }, 0, entry, [])).toBe(false);
      for (const size of [2, 3]) expect(verifyInclusion(s, { ...three, size }, 0, entry, [C])).toBe(false);
    }
    expect(verifyInclusion(s, one, 0, A, [])).toBe(false);
  });

  test('a tree of one leaf verifies, by an empty proof', () => {
    expect([one.root, proveInclusion(logOf('a'), 0), verifyInclusion(s, one, 0, 'a', [])]).toEqual([
      A,
      [],
      true,
    ]);
  });

  test('an odd level loses no step, and repeats no node', () => {
    const log = logOf('abc');
    expect(range(3).map((i) => proveInclusion(log, i))).toEqual([[B, C], [A, C], [nodeOf(A, B)]]);
    expect(head(log).root).not.toEqual(head(logOf('abcc')).root);
    for (const size of range(34)) {
      const each = logOf(numbered(size));
      const verdicts = range(size).map((i) =>
        verifyInclusion(s, head(each), i, `${i}`, proveInclusion(each, i)),
      );
      expect(verdicts).not.toContain(false);
    }
  });

  test('a repeated entry has a proof for each of its places', () => {
    const log = logOf('abaca');
    const placesOf = (index: number) =>
      range(5).filter((claimed) => verifyInclusion(s, head(log), claimed, 'a', proveInclusion(log, index)));
    expect([0, 2, 4].map(placesOf)).toEqual([[0], [2], [4]]);
  });
});

test('the empty log includes nothing, and starts every log', () => {
  expect(verifyInclusion(s, none, 0, '', [])).toBe(false);
  expect(verifyInclusion(s, { ...one, size: 0 }, 0, 'a', [])).toBe(false);
  expect([none, one, two].map((now) => verifyConsistency(s, none, now, []))).toEqual([true, true, true]);
  const forged = { size: 0, root: A };
  expect(verifyConsistency(s, none, forged, [])).toBe(false);
  expect([none, forged, one].map((now) => verifyConsistency(s, forged, now, []))).not.toContain(true);
});

test('a log starts with itself, but with no other of its size, and with no longer one', () => {
  expect([two, head(logOf('ax')), one].map((now) => verifyConsistency(s, two, now, []))).toEqual([
    true,
    false,
    false,
  ]);
  expect(verifyConsistency(s, two, one, proveConsistency(logOf('ab'), 1))).toBe(false);
});

test('roots and hashes may be any bytes, and a verifier does not change them', () => {
  const forms = [
    (x: Uint8Array) => Buffer.from(x),
    (x: Uint8Array) => x.buffer,
    (x: any) => new Uint32Array(x.buffer),
  ];
  for (const form of forms) {
    const [old, now] = [one, two].map(({ size, root }) => ({ size, root: form(root) }));
    expect([verifyInclusion(s, now, 0, 'a', [form(B)]), verifyConsistency(s, old, now, [form(B)])]).toEqual([
      true,
      true,
    ]);
  }
  expect([one.root, B]).toEqual([leafOf('a'), leafOf('b')]);
});

describe('what a prover sends is never an error', () => {
  test('a malformed proof', () => {
    for (const proof of untyped([...notProofs(B), [hex(B)], ...detached().map((hash) => [hash])])) {
      expect(verifyInclusion(s, two, 0, 'a', proof)).toBe(false);
      expect(verifyInclusion(s, one, 0, 'a', proof)).toBe(false);
      for (const old of [none, one, two]) expect(verifyConsistency(s, old, two, proof)).toBe(false);
    }
  });

  test('a malformed index', () => {
    for (const index of untyped([
      -1,
      0.5,
      NaN,
      Infinity,
      2 ** 32,
      2 ** 53,
      '0',
      0n,
      null,
      undefined,
      [0],
      false,
    ])) {
      expect(verifyInclusion(s, two, index, 'a', [B])).toBe(false);
    }
  });

  test('a malformed entry, which is not read as another', () => {
    for (const entry of ['', '\ufffd', 'a', '1']) {
      const now = head(logOf([entry]));
      for (const other of untyped([undefined, null, 1, [], ['a'], [97], '\ud800'])) {
        expect(verifyInclusion(s, now, 0, other, [])).toBe(false);
      }
    }
  });

  test('a head that no log has', () => {
    const sizes = [-1, 1.5, NaN, Infinity, 2 ** 53].map((size) => ({ ...two, size }));
    const roots = [NONE, two.root.slice(1), joined([two.root, '\0'])].map((root) => ({ ...two, root }));
    for (const bad of [...sizes, ...roots]) {
      expect(verifyInclusion(s, bad, 0, 'a', [B])).toBe(false);
      expect(verifyConsistency(s, one, bad, [B])).toBe(false);
      for (const old of [none, bad]) expect(verifyConsistency(s, old, bad, [])).toBe(false);
    }
  });
});

test("a verifier's own mistakes are errors", () => {
  const heads = [undefined, two.root, logOf('ab'), { ...two, size: '2' }, { ...two, root: hex(two.root) }];
  for (const [i, bad] of untyped(heads).entries()) {
    const part = ['', '.size', '.root', '.size', '.root'][i];
    refuses(() => verifyInclusion(s, bad, 0, 'a', [B]), 'INPUT', `verifyInclusion: head${part}`);
    refuses(() => verifyConsistency(s, bad, two, [B]), 'INPUT', `verifyConsistency: oldHead${part}`);
    refuses(() => verifyConsistency(s, one, bad, [B]), 'INPUT', `verifyConsistency: newHead${part}`);
  }
  refuses(() => verifyInclusion(shake128.sponge(), two, 0, 'a', [B]), 'UNSUPPORTED', 'verifyInclusion: s');
  refuses(() => verifyConsistency(shake128.sponge(), one, two, [B]), 'UNSUPPORTED', 'verifyConsistency: s');
});
