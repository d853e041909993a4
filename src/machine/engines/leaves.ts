import { NO_PIECES } from '../../bytes/pieces';
import { sliceOf } from '../../bytes/slices';
import { advanceEach, digestChunks } from '../../kernel/dispatch';
import { taskOf } from '../../kernel/seam';
import { PlainEngine } from './plain';
import type { TreeScheme } from './tree';

/** Bounds the memory for states and digests that wait, however long the input. */
export const LEAVES_AT_ONCE = 1024;

/** Fills `output` with the digests of the whole leaves that make up `data`. */
export function digestLeaves(scheme: TreeScheme, data: Uint8Array, output: Uint8Array): void {
  const { leafSize, digestLength: length } = scheme;
  const start = new PlainEngine(scheme.leaf.shape);
  if (digestChunks({ start, trailer: NO_PIECES, length }, data, leafSize, output)) return;
  for (let first = 0, count = data.length / leafSize; first < count; first += LEAVES_AT_ONCE) {
    const states = Array.from({ length: Math.min(count - first, LEAVES_AT_ONCE) }, () => start.clone());
    const tasks = states.map((state, index) => {
      const leaf = sliceOf(data, (first + index) * leafSize, leafSize);
      return taskOf(state, leaf, start.shape.suffix, sliceOf(output, (first + index) * length, length));
    });
    advanceEach(tasks);
    for (const state of states) state.wipe();
  }
}
