// The flaw: a Merkle tree hashes leaves and nodes alike. Then one leaf that holds the input of a node, or its
// digest, gives the same root as the leaves below that node.
import type { Fields } from '../fields';
import { substitutions } from '../solver';
import type { Tracer } from '../tracer';

/** Lists of two to four leaves, each followed by lists in which one leaf stands for two of them. */
export function* leavesAsNodes(tracer: Tracer, baseLength: number): Generator<Fields> {
  for (const length of new Set([0, baseLength, 32])) {
    for (const count of [2, 3, 4]) {
      const leaves: Fields = new Array<Uint8Array>(count).fill(tracer.letters(0, length));
      const rest = leaves.slice(2);
      yield* substitutions(tracer, leaves, baseLength, (node) => [node, ...rest]);
      if (count > 2) yield* substitutions(tracer, leaves, baseLength, (node) => [...rest, node]);
      if (count === 4) yield* substitutions(tracer, leaves, baseLength, (node) => [node, node]);
    }
  }
}
