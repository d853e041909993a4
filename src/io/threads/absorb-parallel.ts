import type { Absorbing } from '../../index';
import { pump, type StreamOptions } from '../stream/pump';
import { openSource, type Source } from '../stream/source';
import { parallelPlan } from './tree-sink';

/** The options of {@link absorbParallel} and `absorbFile`. */
export interface ParallelOptions extends StreamOptions {
  /** The most threads that hash, the calling one included. The default is the number of cores. */
  readonly threads?: number | undefined;
}

/**
 * Equals `absorbStream`, but spreads the leaves of KT and ParallelHash over workers. The calling thread does the
 * work for other sponges, for leaves over 2 MiB or that start inside a byte, for those that an accelerator hashes
 * faster than they could be copied, and where no worker can start.
 *
 * @example
 * const hash = digest(await absorbParallel(kt128.sponge(), blob), 32);
 */
export async function absorbParallel(
  s: Absorbing,
  source: Source,
  options?: ParallelOptions,
): Promise<Absorbing> {
  return pump(parallelPlan('absorbParallel'), openSource('absorbParallel', source), s, options, arguments);
}
