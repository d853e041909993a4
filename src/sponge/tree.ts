// The one mechanism behind ParallelHash and KT: the input is cut into leaves, and a root absorbs their digests.
import { ByteArray } from '../bytes/input';
import { EMPTY, sliceOf } from '../bytes/slices';
import { zero } from '../bytes/zero';
import { runTasks } from '../kernel/batch';
import { digestShortChunks } from '../kernel/batch-digests';
import { isShort } from '../kernel/short-digest';
import { type Task, taskOf } from '../kernel/task';
import type { Definition } from './definition';
import type { Engine, Runner } from './engine';
import { paramsOf } from './params';
import { PlainEngine } from './plain';
import type { Absorbing } from './types';
import { freshParts, type Grain, open, seal } from './value';

/** What tells one tree hash from another. */
export interface TreeScheme {
  readonly leaf: Definition;
  readonly leafSize: number;
  /** The length of a leaf's digest, its chaining value. */
  readonly digestLength: number;
  /** The root absorbs this many bytes of input itself, before the first leaf. */
  readonly headSize: number;
  /** What the root absorbs before the first digest, if there is one. */
  readonly beforeLeaves: Uint8Array;
  /** What the root absorbs last, and the suffix that it is padded with. */
  readonly afterLeaves: (leafCount: number) => readonly [Uint8Array, number];
}

// Bounds the memory for digests that wait for the root, however long the input.
const LEAVES_AT_ONCE = 1024;

/** A tree hash named `name`, whose root starts as `root`. `suffix` goes into its params if it never varies. */
export function treeSponge(
  name: string,
  root: Absorbing,
  scheme: TreeScheme,
  grain: Grain,
  suffix?: number,
): Absorbing {
  const engine = (open(name, root).engine as PlainEngine).clone();
  const params = paramsOf({ ...root.params, name, suffix, leafSize: scheme.leafSize });
  return seal<'absorbing'>(
    freshParts(params, new TreeEngine(scheme, engine, new PlainEngine(scheme.leaf.shape)), grain),
  );
}

/** Fills `output` with the digests of the whole leaves that make up `data`. */
export function digestLeaves(scheme: TreeScheme, data: Uint8Array, output: Uint8Array): void {
  const { leafSize, digestLength } = scheme;
  const { shape } = scheme.leaf;
  const recipe = {
    start: new PlainEngine(shape),
    trailer: EMPTY,
    suffix: shape.suffix,
    length: digestLength,
  };
  if (isShort(leafSize, digestLength)) return digestShortChunks(recipe, data, leafSize, output);
  const tasks: Task[] = [];
  for (let index = 0; index * leafSize < data.length; index++) {
    const digest = sliceOf(output, index * digestLength, digestLength);
    tasks.push(taskOf(recipe.start.clone(), sliceOf(data, index * leafSize, leafSize), shape.suffix, digest));
    if (tasks.length === LEAVES_AT_ONCE) runAndWipe(tasks.splice(0));
  }
  runAndWipe(tasks);
}

function runAndWipe(tasks: readonly Task[]): void {
  runTasks(tasks);
  for (const { state } of tasks) (state as PlainEngine).wipe();
}

/** A root, and the leaf that is not full yet. That leaf is a running state, so no input is ever buffered. */
export class TreeEngine implements Engine {
  readonly kind = 'tree';

  constructor(
    readonly scheme: TreeScheme,
    readonly root: PlainEngine,
    readonly leaf: PlainEngine,
    /** The bytes of the head that are still to come. */
    public headLeft = scheme.headSize,
    /** The leaves whose digests the root has absorbed. */
    public leafCount = 0,
    /** The bytes in the running leaf. */
    public leafFill = 0,
  ) {}

  clone(): Engine {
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
    this.root.absorb(ending);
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
