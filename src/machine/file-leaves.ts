import { currentAccelerator } from './backends';
import type { Parts } from './parts';

/** How an accelerator digests the leaves of one tree hash straight from a file. */
export interface LeafReader {
  readonly leafSize: number;
  readonly digestLength: number;
  readonly statesAtOnce: number;
  /** See `Accelerator.digestFile`. */
  readonly digest: (descriptor: number, position: number, count: number) => Promise<Uint8Array>;
}

/** There is none for a sponge that is no tree, or with no accelerator. */
export function leafReaderOf({ engine }: Parts): LeafReader | undefined {
  const accelerator = currentAccelerator();
  if (engine.kind !== 'tree' || accelerator === undefined) return undefined;
  const { leaf, leafSize, digestLength } = engine.scheme;
  return {
    leafSize,
    digestLength,
    statesAtOnce: accelerator.statesAtOnce,
    digest: (descriptor, position, count) =>
      accelerator.digestFile(leaf.shape, digestLength, { descriptor, position, count, size: leafSize }),
  };
}
