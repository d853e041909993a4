// Published values are on SHA-256, which the reference model can take since its hash is any function.
import { createHash } from 'node:crypto';
import { merkle, sha3_256 } from '../../src/reference';
import { code, untyped } from '../support/core/refusals';
import { hex, joined, range } from '../support/core/samples';
import { numbered } from '../support/merkle';

const sha256 = (data: Uint8Array) => createHash('sha256').update(data).digest();
const log = merkle.append(merkle.empty(sha256), numbered(17));

test("every root and proof of up to 17 entries is that of Go's sumdb/tlog, and verifies", () => {
  const hashes = range(17).flatMap((last) => {
    const now = merkle.head(log, last + 1);
    const proofs = range(now.size).flatMap((i) => {
      const [path, steps] = [
        merkle.proveInclusion(log, i, now.size),
        merkle.proveConsistency(log, i + 1, now.size),
      ];
      expect(merkle.verifyInclusion(sha256, now, i, `${i}`, path)).toBe(true);
      expect(merkle.verifyConsistency(sha256, merkle.head(log, i + 1), now, steps)).toBe(true);
      return [...path, ...steps];
    });
    return [now.root, ...proofs];
  });
  // SHA-256 of the results of TreeHash, ProveRecord and ProveTree in golang.org/x/mod 0.7.0, in the same order.
  expect(hex(sha256(joined(hashes)))).toBe(
    '1cfc6a0f4dd8fe235bb865d5ef83de06c501b3004cde2ad619325df67093e958',
  );
});

test("on the reference model's own SHA3-256, five entries have pymerkle's root", () => {
  const { root } = merkle.head(merkle.append(merkle.empty(sha3_256), [...'abcde']));
  expect(hex(root)).toBe('04b3459e5304b52b7f4c3b194457faec34d9fc0168dcf838f3cd0f4a9a65321f');
});

test('a hash of the wrong length does not verify', () => {
  const [old, now] = [merkle.head(log, 1), merkle.head(log, 2)];
  const [right] = merkle.proveConsistency(log, 1, 2);
  const shorter = { size: 1, root: old.root.slice(0, -1) };
  expect(merkle.verifyConsistency(sha256, shorter, now, [joined([old.root.slice(-1), right])])).toBe(false);
});

test('what cannot be read is refused', () => {
  expect(() => merkle.empty(untyped({}))).toThrow(code('INPUT'));
  for (const entries of ['ab', new Uint8Array(0), {}, null, [1]]) {
    expect(() => merkle.append(log, untyped(entries))).toThrow(code('INPUT'));
  }
  expect(() => merkle.head(log, 18)).toThrow(code('RANGE'));
  expect(() => merkle.proveInclusion(log, 17)).toThrow(code('RANGE'));
  expect(() => merkle.proveConsistency(log, 3, 2)).toThrow(code('RANGE'));
});
