// The tree hashing that ParallelHash and KT share: the message is cut into leaves, and a root absorbs their digests.
import { digestEqualChunks } from '../../backend/batches';
import { tryDigestInOneJob } from '../../backend/one-job';
import { createTask, runTasks, type Task } from '../../backend/tasks';
import { ByteArray, type Bytes, subarrayOf } from '../../bytes/arrays';
import { followedBy, maxSizeOf, NO_PIECES, type Pieces } from '../../bytes/pieces';
import { zero } from '../../bytes/secrets';
import type { KeccakMode } from './keccak';
import type { Immutable, ModeMethods } from './mode';

/** What tells one tree hash from another. */
export interface TreeScheme {
  /** The hash of a leaf, at the zero state. */
  readonly leaf: Immutable<KeccakMode>;
  readonly leafSize: number;
  /** The length of a leaf's digest, which RFC 9861 calls its chaining value. */
  readonly digestLength: number;
  /** The root absorbs this many bytes of the message itself, before the first leaf. */
  readonly headSize: number;
  /** What the root absorbs before the first digest, if there is one. */
  readonly beforeLeaves: Uint8Array;
  /** What the root absorbs last, and the suffix that it is then padded with. */
  readonly afterLeaves: (leafCount: number) => readonly [readonly Uint8Array[], number];
}

// This bounds the memory for the states and digests of leaves, however long the input.
const LEAVES_AT_ONCE = 1024;

/** The root, and the leaf that is not full yet. That leaf is a running hash, so no input is ever buffered. */
export class TreeMode implements ModeMethods {
  readonly kind = 'tree';

  constructor(
    readonly scheme: TreeScheme,
    readonly root: KeccakMode,
    readonly leaf = scheme.leaf.copy(),
    /** The bytes of the head that are still to come. */
    public headLeft = scheme.headSize,
    /** The leaves whose digests the root has absorbed. */
    public leafCount = 0,
    /** The bytes in the running leaf. */
    public leafFill = 0,
  ) {}

  copy(): TreeMode {
    const { scheme, root, leaf, headLeft, leafCount, leafFill } = this;
    return new TreeMode(scheme, root.copy(), leaf.copy(), headLeft, leafCount, leafFill);
  }

  absorb(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) at += this.absorbSome(bytes, at, bytes.length - at);
  }

  /** Absorbs the digests of whole leaves in place of their bytes. The head must be complete, and no leaf running. */
  absorbDigests(digests: Uint8Array): void {
    if (this.leafCount === 0 && digests.length > 0) this.root.absorb(this.scheme.beforeLeaves);
    this.root.absorb(digests);
    this.leafCount += digests.length / this.scheme.digestLength;
  }

  pad(bits: number, bitCount: number, queue?: Task[]): void {
    if (this.leafFill > 0 || bitCount > 0) this.closeLeaf(bits, bitCount);
    const [ending, suffix] = this.scheme.afterLeaves(this.leafCount);
    for (const bytes of ending) this.root.absorb(bytes);
    this.root.pad(0, 0, queue, suffix);
  }

  squeeze(output: Uint8Array, queue?: Task[]): void {
    this.root.squeeze(output, queue);
  }

  /** Like that of `KeccakMode`, for `pieces` that end inside the head. The tree then has no leaves, and is just its root. */
  tryDigestInOneJob(pieces: Pieces, length: number): Bytes | undefined {
    if (maxSizeOf(pieces) > this.headLeft) return undefined;
    const [ending, suffix] = this.scheme.afterLeaves(0);
    return tryDigestInOneJob(this.root, followedBy(pieces, ending), length, undefined, suffix);
  }

  wipe(): void {
    this.root.wipe();
    this.leaf.wipe();
  }

  /** Absorbs into the head, or whole leaves, or into the running leaf. Returns how many bytes it took. */
  private absorbSome(bytes: Uint8Array, at: number, available: number): number {
    const { leafSize } = this.scheme;
    if (this.headLeft > 0) {
      const taken = Math.min(available, this.headLeft);
      this.root.absorb(subarrayOf(bytes, at, taken));
      this.headLeft -= taken;
      return taken;
    }
    if (this.leafFill === 0 && available >= leafSize) {
      const count = Math.floor(available / leafSize);
      this.absorbWholeLeaves(subarrayOf(bytes, at, count * leafSize), count);
      return count * leafSize;
    }
    const taken = Math.min(available, leafSize - this.leafFill);
    this.leaf.absorb(subarrayOf(bytes, at, taken));
    this.leafFill += taken;
    if (this.leafFill === leafSize) this.closeLeaf(0, 0);
    return taken;
  }

  private absorbWholeLeaves(leaves: Uint8Array, total: number): void {
    const { leafSize, digestLength } = this.scheme;
    const buffer = new ByteArray(Math.min(total, LEAVES_AT_ONCE) * digestLength);
    for (let first = 0; first < total; first += LEAVES_AT_ONCE) {
      const count = Math.min(total - first, LEAVES_AT_ONCE);
      const digests = subarrayOf(buffer, 0, count * digestLength);
      digestLeaves(this.scheme, subarrayOf(leaves, first * leafSize, count * leafSize), digests);
      this.absorbDigests(digests);
    }
    zero(buffer);
  }

  private closeLeaf(bits: number, bitCount: number): void {
    const digest = new ByteArray(this.scheme.digestLength);
    this.leaf.pad(bits, bitCount);
    this.leaf.squeeze(digest);
    // Wiping returns the leaf to the zero state, where the next one starts.
    this.leaf.wipe();
    this.leafFill = 0;
    this.absorbDigests(digest);
    zero(digest);
  }
}

/** Fills `output` with the digests of the whole leaves that make up `data`. */
export function digestLeaves(scheme: TreeScheme, data: Uint8Array, output: Uint8Array): void {
  const { leaf, leafSize, digestLength: length } = scheme;
  if (digestEqualChunks({ start: leaf, trailer: NO_PIECES, length }, data, leafSize, output)) return;
  // A leaf that is too long for one job needs a state of its own.
  for (let first = 0, count = data.length / leafSize; first < count; first += LEAVES_AT_ONCE) {
    const states = Array.from({ length: Math.min(count - first, LEAVES_AT_ONCE) }, () => leaf.copy());
    const tasks = states.map((state, index) => {
      const input = subarrayOf(data, (first + index) * leafSize, leafSize);
      return createTask(state, input, leaf.suffix, subarrayOf(output, (first + index) * length, length));
    });
    runTasks(tasks);
    for (const state of states) state.wipe();
  }
}
