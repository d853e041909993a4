/**
 * The append-only Merkle log of RFC 9162, section 2.1, as an immutable value. A short proof shows that an entry is in a log,
 * or that a later version only added to an earlier one.
 *
 * @module keccak-sponge/merkle
 */
import { spongeError } from '../core/bytes/errors';
import { checkBytes, checkInput } from '../core/bytes/input';
import { checkInteger } from '../core/bytes/numbers';
import { refuseExtraArguments, refuseExtraValues } from '../core/bytes/options';
import { join } from '../core/bytes/pieces';
import { countWhole } from '../core/sponge/digest-many';
import { cloneOf } from '../core/sponge/value';
import { type Absorbing, type Bytes, type BytesLike, digest, equalBytes, type Input } from '../index';
import { checkHash, isCount, isEntry, readHead, readProof } from './arguments';
import { digestInBatches } from './batches';
import { type Log, unwrapLog, wrapLog } from './log';
import {
  consistencyPath,
  hashLengthOf,
  inclusionPath,
  LEAF,
  leafHash,
  rootFrom,
  withAbsorbed,
} from './rfc9162';
import { addLeaves, hashOf, levelOf } from './subtrees';

export type { Log };

/** What a verifier knows of a log. It must get both parts from a source that it trusts, since a root does not show its size. */
export interface Head<Root extends BytesLike = Uint8Array> {
  /** The number of entries. */
  readonly size: number;
  /** The hash of the whole tree. */
  readonly root: Root;
}

/**
 * The log with no entries. Its hash is `digest(absorb(s, x))`, so a customization or a key gives it a domain of its own.
 *
 * @param s - A sponge with an `outputLength` of 16 or more. The log keeps a copy, which `wipe` does not reach.
 * @example
 * const log = append(empty(sha3_256.sponge()), ['a', 'b', 'c']);
 */
export function empty(s: Absorbing): Log {
  refuseExtraValues('empty', arguments, 1);
  checkHash('empty', s);
  return wrapLog({ s: cloneOf('empty', s), subtrees: [] });
}

/**
 * The log with more entries. `log` stays as it was, and shares its nodes with the result.
 *
 * @param entries - Any synchronous iterable of inputs, which is read once. For one entry, write `[entry]`.
 */
export function append(log: Log, entries: Iterable<Input> & object): Log {
  refuseExtraValues('append', arguments, 2);
  const { s, subtrees: before } = unwrapLog('append', log);
  const inputs = { caller: 'append', name: 'entries', inputs: entries, check: checkInput };
  let subtrees = before;
  withAbsorbed(s, LEAF, (leaf) =>
    digestInBatches(leaf, inputs, (hashes) => (subtrees = addLeaves(s, subtrees, hashes))),
  );
  return wrapLog({ s, subtrees });
}

/** The size and the root of the log, now or when it had `size` entries. */
export function head(log: Log, size?: number): Head<Bytes> {
  refuseExtraArguments('head', arguments, 2);
  const { s, subtrees } = unwrapLog('head', log);
  const end = checkSize('head', log, size);
  return { size: end, root: end === 0 ? digest(s) : hashOf(s, subtrees, { start: 0, end }) };
}

/** The proof that the entry at `index` is in the log, now or when it had `size` entries. */
export function proveInclusion(log: Log, index: number, size?: number): Bytes[] {
  const caller = 'proveInclusion';
  refuseExtraArguments(caller, arguments, 3);
  const { s, subtrees } = unwrapLog(caller, log);
  const end = checkSize(caller, log, size);
  if (end === 0)
    throw spongeError('RANGE', caller, 'index must be that of an entry, got a log with no entries');
  const { siblings } = inclusionPath(checkInteger(caller, 'index', index, 0, end - 1), end);
  return siblings.map((range) => hashOf(s, subtrees, range));
}

/** The proof that the log, now or when it had `size` entries, starts with the one that had `oldSize`. */
export function proveConsistency(log: Log, oldSize: number, size?: number): Bytes[] {
  const caller = 'proveConsistency';
  refuseExtraArguments(caller, arguments, 3);
  const { s, subtrees } = unwrapLog(caller, log);
  const end = checkSize(caller, log, size);
  if (checkInteger(caller, 'oldSize', oldSize, 0, end) === 0) return [];
  const { node, siblings } = consistencyPath(oldSize, end);
  return (node.start === 0 ? siblings : [node, ...siblings]).map((range) => hashOf(s, subtrees, range));
}

/**
 * Whether `proof` shows that `entry` is at `index` in the log that has `head`. It takes the entry, never its hash, so that no
 * node can pass for a leaf. An index, an entry or a proof that is malformed gives `false`.
 */
export function verifyInclusion(
  s: Absorbing,
  head: Head<BytesLike>,
  index: number,
  entry: Input,
  proof: readonly BytesLike[],
): boolean {
  const caller = 'verifyInclusion';
  refuseExtraArguments(caller, arguments, 5);
  const length = checkHash(caller, s);
  const leaf = isEntry(entry) && leafHash(s, checkInput(caller, 'entry', entry));
  const known = readHead(caller, 'head', head, length);
  if (!leaf || !known || !isCount(index) || index >= known.size) return false;
  const path = inclusionPath(index, known.size);
  const hashes = readProof(caller, proof, path.siblings.length, length);
  return hashes !== undefined && equalBytes(rootFrom(s, path, [leaf, ...hashes], known.size), known.root);
}

/**
 * Whether `proof` shows that the log that has `newHead` starts with the one that has `oldHead`. Every log starts with the empty
 * log and with itself, by an empty proof. A proof that is malformed gives `false`.
 */
export function verifyConsistency(
  s: Absorbing,
  oldHead: Head<BytesLike>,
  newHead: Head<BytesLike>,
  proof: readonly BytesLike[],
): boolean {
  const caller = 'verifyConsistency';
  refuseExtraArguments(caller, arguments, 4);
  const length = checkHash(caller, s);
  const [old, now] = [
    readHead(caller, 'oldHead', oldHead, length),
    readHead(caller, 'newHead', newHead, length),
  ];
  if (!old || !now || old.size > now.size) return false;
  if (old.size === 0) {
    const isEmpty = (each: Head): boolean => equalBytes(each.root, digest(s));
    return (
      readProof(caller, proof, 0, length) !== undefined && isEmpty(old) && (now.size > 0 || isEmpty(now))
    );
  }
  const path = consistencyPath(old.size, now.size);
  const leftOut = path.node.start === 0 ? [old.root] : [];
  const hashes = readProof(caller, proof, 1 + path.siblings.length - leftOut.length, length);
  if (hashes === undefined) return false;
  return [old, now].every(({ size, root }) =>
    equalBytes(rootFrom(s, path, [...leftOut, ...hashes], size), root),
  );
}

/** The joined hashes of the leaves, which are all that it takes to store a log. {@link appendLeafHashes} reads them back. */
export function leafHashes(log: Log): Bytes {
  refuseExtraValues('leafHashes', arguments, 1);
  return join('leafHashes', levelOf(unwrapLog('leafHashes', log).subtrees, 0));
}

/**
 * The log with more entries, given as the result of {@link leafHashes} on a log with the same sponge. It cannot tell whether they
 * are that, so compare the result with a head that you trust.
 *
 * @example
 * const restored = appendLeafHashes(empty(s), readFileSync('log.bin'));
 */
export function appendLeafHashes(log: Log, bytes: BytesLike): Log {
  const caller = 'appendLeafHashes';
  refuseExtraValues(caller, arguments, 2);
  const { s, subtrees } = unwrapLog(caller, log);
  const hashes = checkBytes(caller, 'bytes', bytes);
  countWhole(caller, 'bytes', 'hashes', hashes.length, hashLengthOf(s));
  return wrapLog({ s, subtrees: addLeaves(s, subtrees, hashes) });
}

/** The argument `size`, which is by default that of the log. */
function checkSize(caller: string, log: Log, size: number | undefined): number {
  return checkInteger(caller, 'size', size === undefined ? log.size : size, 0, log.size);
}
