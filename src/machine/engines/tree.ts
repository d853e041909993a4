// The one mechanism behind ParallelHash and KT: the input is cut into leaves, and a root absorbs their digests.
import { ByteArray } from '../../bytes/input';
import { sliceOf } from '../../bytes/slices';
import { zero } from '../../bytes/zero';
import type { Shape } from '../../kernel/state';
import type { Runner, Steps } from './engine';
import { digestLeaves, LEAVES_AT_ONCE } from './leaves';
import { PlainEngine } from './plain';

/** What tells one tree hash from another. */
export interface TreeScheme {
  /** The sponge that digests a leaf, from the zero state. */
  readonly leaf: { readonly shape: Shape };
  readonly leafSize: number;
  /** The length of a leaf's digest, its chaining value. */
  readonly digestLength: number;
  /** The root absorbs this many bytes of input itself, before the first leaf. */
  readonly headSize: number;
  /** What the root absorbs before the first digest, if there is one. */
  readonly beforeLeaves: Uint8Array;
  /** What the root absorbs last, and the suffix that it is padded with. */
  readonly afterLeaves: (leafCount: number) => readonly [readonly Uint8Array[], number];
}

/** A root, and the leaf that is not full yet. That leaf is a running state, so no input is ever buffered. */
export class TreeEngine implements Steps {
  readonly kind = 'tree';

  constructor(
    readonly scheme: TreeScheme,
    readonly root: PlainEngine,
    readonly leaf = new PlainEngine(scheme.leaf.shape),
    /** The bytes of the head that are still to come. */
    public headLeft = scheme.headSize,
    /** The leaves whose digests the root has absorbed. */
    public leafCount = 0,
    /** The bytes in the running leaf. */
    public leafFill = 0,
  ) {}

  clone(): TreeEngine {
    const { scheme, root, leaf, headLeft, leafCount, leafFill } = this;
    return new TreeEngine(scheme, root.clone(), leaf.clone(), headLeft, leafCount, leafFill);
  }

  absorb(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) at += this.absorbSome(bytes, at, bytes.length - at);
  }

  /** Takes the digests of whole leaves in place of their bytes. The head is complete, and no leaf is running. */
  absorbDigests(digests: Uint8Array): void {
    if (this.leafCount === 0 && digests.length > 0) this.root.absorb(this.scheme.beforeLeaves);
    this.root.absorb(digests);
    this.leafCount += digests.length / this.scheme.digestLength;
  }

  pad(bits: number, bitCount: number, run?: Runner): void {
    if (this.leafFill > 0 || bitCount > 0) this.closeLeaf(bits, bitCount);
    const [ending, suffix] = this.scheme.afterLeaves(this.leafCount);
    for (const bytes of ending) this.root.absorb(bytes);
    this.root.pad(0, 0, run, suffix);
  }

  squeeze(output: Uint8Array, run?: Runner): void {
    this.root.squeeze(output, run);
  }

  show(take: (bytes: Uint8Array) => void): void {
    this.root.show(take);
    this.leaf.show(take);
  }

  wipe(): void {
    this.root.wipe();
    this.leaf.wipe();
  }

  /** Absorbs into the head, or a batch of whole leaves, or into the running leaf. Returns the bytes taken. */
  private absorbSome(bytes: Uint8Array, at: number, available: number): number {
    const { leafSize, digestLength } = this.scheme;
    if (this.headLeft > 0) {
      const taken = Math.min(available, this.headLeft);
      this.root.absorb(sliceOf(bytes, at, taken));
      this.headLeft -= taken;
      return taken;
    }
    if (this.leafFill === 0 && available >= leafSize) {
      const count = Math.min(Math.floor(available / leafSize), LEAVES_AT_ONCE);
      const digests = new ByteArray(count * digestLength);
      digestLeaves(this.scheme, sliceOf(bytes, at, count * leafSize), digests);
      this.absorbDigests(digests);
      zero(digests);
      return count * leafSize;
    }
    const taken = Math.min(available, leafSize - this.leafFill);
    this.leaf.absorb(sliceOf(bytes, at, taken));
    this.leafFill += taken;
    if (this.leafFill === leafSize) this.closeLeaf(0, 0);
    return taken;
  }

  private closeLeaf(bits: number, bitCount: number): void {
    const digest = new ByteArray(this.scheme.digestLength);
    this.leaf.pad(bits, bitCount);
    this.leaf.squeeze(digest);
    this.leaf.wipe();
    this.leafFill = 0;
    this.absorbDigests(digest);
    zero(digest);
  }
}
