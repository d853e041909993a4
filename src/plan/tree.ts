import type { Bytes } from '../bytes/input';
import { followedBy, type Pieces, sizeBoundOf } from '../bytes/pieces';
import { TreeEngine, type TreeScheme } from '../machine/engines/tree';
import { engineAfter, type Start } from '../machine/start';
import { type Plan, planOf } from './plan';

/** The plan of a tree hash. */
export type TreePlan = Plan<Start<TreeEngine>>;

/** A tree hash whose message is cut up as `scheme` says. `root` has no trailer, and `leaf` no input either. */
export function tree(root: Plan, leaf: Plan, scheme: Omit<TreeScheme, 'leaf'>): TreePlan {
  const { leafSize, digestLength, headSize, beforeLeaves, afterLeaves } = scheme;
  const whole = { leaf: leaf.start, leafSize, digestLength, headSize, beforeLeaves, afterLeaves };
  return planOf(new TreeStart(root, whole));
}

class TreeStart implements Start<TreeEngine> {
  constructor(
    private readonly root: Plan,
    private readonly scheme: TreeScheme,
  ) {}

  get shape(): Start<TreeEngine>['shape'] {
    const { rate, rounds } = this.root.start.shape;
    const { afterLeaves, leafSize } = this.scheme;
    const [[, alone], [, withLeaves]] = [afterLeaves(0), afterLeaves(1)];
    return { rate, rounds, suffix: alone === withLeaves ? alone : undefined, leafSize };
  }

  begin(): TreeEngine {
    return new TreeEngine(this.scheme, engineAfter(this.root.start, this.root.input));
  }

  // A tree with no leaves is just its root.
  digest(pieces: Pieces, length: number): Bytes | undefined {
    const { root, scheme } = this;
    if (sizeBoundOf(pieces) > scheme.headSize) return undefined;
    const [ending, suffix] = scheme.afterLeaves(0);
    return root.start.paddedWith(suffix).digest(followedBy(followedBy(root.input, pieces), ending), length);
  }
}
