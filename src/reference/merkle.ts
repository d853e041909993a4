// Gives the definitions of RFC 9162 the signatures of /merkle. A log here is just its hash function and its entries.
import {
  type Binary,
  check,
  type Input,
  isList,
  readBinary,
  readInput,
  readInteger,
  refusingExtras,
} from './arguments';
import { toBytes } from './bits';
import { MTH, PATH, PROOF, verifyConsistency, verifyInclusion } from './rfc9162';

type Bytes = ReturnType<typeof toBytes>;

/** @inline */
type Hash = (data: Bytes) => Uint8Array;
/** @inline */
type Log = {
  readonly size: number;
  /** The RFC's HASH. */
  readonly hash: Hash;
  readonly entries: readonly Bytes[];
};
/** @inline */
type Head = { readonly size: number; readonly root: Binary };

const readCount = (name: string, value: number): bigint => BigInt(readInteger(name, value, 0, 2 ** 53 - 1));
const readEntry = (entry: Input): Bytes => toBytes(readInput('entry', entry));
const readHash = (hash: Binary): Bytes => toBytes(readBinary('a hash', hash));
const readHead = ({ size, root }: Head): [bigint, Bytes] => [readCount('size', size), readHash(root)];

function entriesOf(log: Log, size = log.size): readonly Bytes[] {
  return log.entries.slice(0, readInteger('size', size, 0, log.size));
}

/** The RFC takes it for granted that each hash has the right length. */
function areHashes(hash: Hash, all: readonly Bytes[]): boolean {
  const { length } = MTH(hash, []);
  return all.every((each) => each.length === length);
}

/** The log of RFC 9162, with the functions of `keccak-sponge/merkle`. A function from bytes to their digest stands for the sponge. */
export const merkle = {
  /** The log with no entries. */
  empty: /* @__PURE__ */ refusingExtras((hash: Hash): Log => {
    check(typeof hash === 'function', 'INPUT', 'hash must be a function');
    return { size: 0, hash, entries: [] };
  }),
  /** The log with more entries. */
  append: /* @__PURE__ */ refusingExtras((log: Log, entries: Iterable<Input>): Log => {
    check(isList(entries), 'INPUT', 'entries must be a list of inputs');
    const all = [...log.entries, ...Array.from(entries, readEntry)];
    return { size: all.length, hash: log.hash, entries: all };
  }),
  /** The size and the root, now or at an earlier size. */
  head: /* @__PURE__ */ refusingExtras((log: Log, size?: number): { size: number; root: Bytes } => {
    const D = entriesOf(log, size);
    return { size: D.length, root: MTH(log.hash, D) };
  }),
  /** The proof of the entry at `index`. */
  proveInclusion: /* @__PURE__ */ refusingExtras((log: Log, index: number, size?: number): Bytes[] => {
    const D = entriesOf(log, size);
    return PATH(log.hash, readInteger('index', index, 0, D.length - 1), D);
  }),
  /** The proof that the log starts with its first `oldSize` entries. */
  proveConsistency: /* @__PURE__ */ refusingExtras((log: Log, oldSize: number, size?: number): Bytes[] => {
    const D = entriesOf(log, size);
    return readInteger('oldSize', oldSize, 0, D.length) === 0 ? [] : PROOF(log.hash, oldSize, D);
  }),
  /** Whether `proof` shows that `entry` is at `index`. An argument that cannot be read throws. */
  verifyInclusion: /* @__PURE__ */ refusingExtras(
    (hash: Hash, head: Head, index: number, entry: Input, proof: readonly Binary[]): boolean => {
      const [known, m, d] = [readHead(head), readCount('index', index), readEntry(entry)];
      const path = Array.from(proof, readHash);
      return areHashes(hash, path) && verifyInclusion(hash, known, m, d, path);
    },
  ),
  /** Whether `proof` shows that the new log starts with the old one. An argument that cannot be read throws. */
  verifyConsistency: /* @__PURE__ */ refusingExtras(
    (hash: Hash, oldHead: Head, newHead: Head, proof: readonly Binary[]): boolean => {
      const [old, now, path] = [readHead(oldHead), readHead(newHead), Array.from(proof, readHash)];
      if (old[0] > now[0] || !areHashes(hash, [old[1], now[1], ...path])) return false;
      if (old[0] > 0 && old[0] < now[0]) return verifyConsistency(hash, old, now, path);
      // The RFC leaves these cases out: a log starts with the empty log and with itself.
      if (old[0] === 0n && `${old[1]}` !== `${MTH(hash, [])}`) return false;
      return path.length === 0 && (old[0] < now[0] || `${old[1]}` === `${now[1]}`);
    },
  ),
} as const;
