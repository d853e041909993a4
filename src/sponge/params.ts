import type { Params } from './types';

type Draft = { -readonly [Key in keyof Params]: Params[Key] };

/** Frozen params, in one order of keys, and with no key for an absent value. */
export function paramsOf({ name, width, rate, rounds, suffix, outputLength, leafSize }: Params): Params {
  const params: Draft = { name, width, rate };
  if (rounds !== undefined) params.rounds = rounds;
  if (suffix !== undefined) params.suffix = suffix;
  if (outputLength !== undefined) params.outputLength = outputLength;
  if (leafSize !== undefined) params.leafSize = leafSize;
  return Object.freeze(params);
}

/** The same params under another name or output length. */
export function paramsWith(params: Params, name: string, outputLength: number | undefined): Params {
  const { width, rate, rounds, suffix, leafSize } = params;
  return paramsOf({ name, width, rate, rounds, suffix, outputLength, leafSize });
}
