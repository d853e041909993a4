// The Keccak states within each kind of engine. Their offsets and a tree's counts are not saved: they follow from
// the position, so no saved state can make them disagree.
import type { HmacEngine } from '../sponge/hmac';
import type { PlainEngine } from '../sponge/plain';
import type { TreeEngine } from '../sponge/tree';
import type { Live } from '../sponge/value';
import { notSaved } from './format';

/** The states to save, in order. The first gives the output, and after `pad` it is the only one. */
export function statesOf({ engine, phase }: Live): PlainEngine[] {
  const states =
    engine.kind === 'tree'
      ? [(engine as TreeEngine).root, (engine as TreeEngine).leaf]
      : engine.kind === 'hmac'
        ? [(engine as HmacEngine).outer, (engine as HmacEngine).inner]
        : [engine as PlainEngine];
  return phase === 'absorbing' ? states : states.slice(0, 1);
}

/** Moves the engine of a draft, which has taken no input, to the draft's phase and position. */
export function seek(draft: Live): void {
  const { engine, phase, position, params } = draft;
  const states = statesOf(draft);
  if (phase === 'squeezing') {
    // Output is permuted only when a further byte is wanted, so a block that is used up has offset `rate`.
    states[0].offset = position === 0 ? 0 : ((position - 1) % params.rate) + 1;
  } else if (engine.kind === 'tree') seekTree(engine as TreeEngine, position);
  else if (phase === 'absorbing') states[states.length - 1].offset = position % params.rate;
}

function seekTree(tree: TreeEngine, position: number): void {
  const { headSize, leafSize, digestLength, beforeLeaves } = tree.scheme;
  const { rate } = tree.root.shape;
  const head = Math.min(position, headSize);
  tree.headLeft = headSize - head;
  tree.leafFill = (position - head) % leafSize;
  tree.leafCount = (position - head - tree.leafFill) / leafSize;
  tree.leaf.offset = tree.leafFill % rate;
  // Whole leaves skip this state and partial ones use it, so unless it is zero, how input is cut would matter.
  if (tree.leafFill === 0 && tree.leaf.words.some((word) => word !== 0)) {
    throw notSaved('a state for a leaf that has not begun');
  }
  const digests = tree.leafCount === 0 ? 0 : beforeLeaves.length + (tree.leafCount % rate) * digestLength;
  tree.root.offset = (tree.root.offset + head + digests) % rate;
}
