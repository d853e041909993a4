import type { Absorbing } from '../../index';
import { pump, serialSink, type StreamOptions } from './pump';
import { openSource, type Source } from './source';

/**
 * Absorbs all of a source in bounded memory, and lets the event loop turn meanwhile. On an error or an abort the
 * promise rejects with the cause, the source is closed, and `s` is as good as before.
 *
 * @example
 * const hash = digest(await absorbStream(sha3_256.sponge(), response.body));
 */
export async function absorbStream(
  s: Absorbing,
  source: Source,
  options?: StreamOptions,
): Promise<Absorbing> {
  const plan = { caller: 'absorbStream', keys: [], sinkFor: serialSink };
  return pump(plan, openSource(plan.caller, source), s, options, arguments);
}
