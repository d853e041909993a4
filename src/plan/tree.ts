import type { Bytes } from '../bytes/input';
import { followedBy, type Pieces, sizeBoundOf } from '../bytes/pieces';
import { TreeEngine, type TreeScheme } from '../machine/engines/tree';
import { engineAfter, paddedWith, type PlainStart, type Start } from '../machine/start';
import { type BarePlan, type Plan, planOf } from './plan';

/** The plan of a tree hash. */
export type TreePlan = Plan<Start<TreeEngine>>;

/** A tree hash whose message is cut up as `scheme` says. The scheme ends the root's input, so `root` has no trailer. */
export function tree(root: Plan, leaf: BarePlan, scheme: Omit<TreeScheme, 'leaf'>): TreePlan {
  const { leafSize, digestLength, headSize, beforeLeaves, afterLeaves } = scheme;
  const whole = { leaf: leaf.start, leafSize, digestLength, headSize, beforeLeaves, afterLeaves };
  return planOf(new TreeStart(root, whole));
}

class TreeStart implements Start<TreeEngine> {
  readonly shape: Start<TreeEngine>['shape'];
  /** A tree with no leaves is just its root, with this padding and this ending. */
  private readonly alone: PlainStart;
  private readonly ending: Pieces;

  constructor(
    private readonly root: Plan,
    private readonly scheme: TreeScheme,
  ) {
    const { rate, rounds } = root.start.shape;
    const [ending, suffix] = scheme.afterLeaves(0);
    const isConstant = suffix === scheme.afterLeaves(1)[1];
    this.shape = { rate, rounds, suffix: isConstant ? suffix : undefined, leafSize: scheme.leafSize };
    this.alone = paddedWith(root.start, suffix);
    this.ending = ending;
  }

  begin(): TreeEngine {
    return new TreeEngine(this.scheme, engineAfter(this.root.start, this.root.input));
  }

  digest(pieces: Pieces, length: number): Bytes | undefined {
    if (sizeBoundOf(pieces) > this.scheme.headSize) return undefined;
    return this.alone.digest(followedBy(followedBy(this.root.input, pieces), this.ending), length);
  }
}
