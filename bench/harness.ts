// Paired timing. A machine's speed drifts, so the two sides take turns in short slices, in one process, and the
// result is the median of the ratios of neighbouring slices.
import { isDeepStrictEqual } from 'node:util';

/** One run of the work. It may return a promise. */
export type Work = () => unknown;

/** One line of the results. */
export interface Row {
  readonly work: string;
  /** What it is compared with. */
  readonly peer: string;
  /** The two sides' own figures, for scale. */
  readonly ours: string;
  readonly theirs: string;
  /** For speed, how many times as fast as the peer ours is. */
  readonly ratio: number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** A group of rows. It yields each as soon as it is measured, or a string to say what it skipped. */
export interface Suite {
  readonly title: string;
  readonly rows: () => AsyncIterable<Row | string>;
}

/** Two ways to do the same work. */
export interface Race {
  readonly work: string;
  readonly peer: string;
  readonly ours: Work;
  readonly theirs: Work;
  readonly atLeast?: number;
  /** The bytes in one run, if the figures are to be rates rather than times. */
  readonly bytes?: number;
  /** How many pairs of slices. The default is 25. */
  readonly pairs?: number;
  /** The default is 20. A slice is at least one run. */
  readonly sliceMs?: number;
  /** Set if the sides compute different functions. Otherwise their results must be equal. */
  readonly differentResults?: boolean;
}

/** Times both sides. */
export async function race(spec: Race): Promise<Row> {
  const { work, peer, atLeast, bytes, pairs = 25, sliceMs = 20 } = spec;
  const [ours, theirs] = [await prepare(spec.ours, sliceMs), await prepare(spec.theirs, sliceMs)];
  if (!spec.differentResults && !isDeepStrictEqual(comparable(ours.result), comparable(theirs.result))) {
    throw new Error(`${work}: the result differs from that of ${peer}`);
  }
  const times: (readonly [number, number])[] = [];
  for (let pair = 0; pair < pairs; pair++) {
    // Each side goes first in half of the pairs, so that neither always pays for the other's garbage.
    if (pair % 2 === 0) times.push([await ours.slice(), await theirs.slice()]);
    else times.push(await theirs.slice().then(async (time) => [await ours.slice(), time] as const));
  }
  const figure = (side: 0 | 1): string => describe(median(times.map((time) => time[side])), bytes);
  const ratio = median(times.map(([our, their]) => their / our));
  return { work, peer, ours: figure(0), theirs: figure(1), ratio, atLeast };
}

/** The middle value. */
function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A time in milliseconds as text, or as a rate if it is the time for `bytes`. */
export function describe(ms: number, bytes?: number): string {
  if (bytes !== undefined) return `${Number((bytes / ms / 1000).toPrecision(3))} MB/s`;
  const [scale, unit] = ms < 1e-3 ? [1e6, 'ns'] : ms < 1 ? [1e3, 'µs'] : ms < 1e3 ? [1, 'ms'] : [1e-3, 's'];
  return `${Number((ms * scale).toPrecision(3))} ${unit}`;
}

interface Side {
  readonly result: unknown;
  /** Runs for about one slice, and returns the milliseconds that one run took. */
  readonly slice: () => Promise<number>;
}

const WARM_UP_SLICES = 5;

// Each result is stored here, so that the compiler cannot drop the work.
const sink: unknown[] = [];

async function prepare(work: Work, sliceMs: number): Promise<Side> {
  const first = work();
  const result: unknown = await first;
  let runs = 1;
  const slice = async (): Promise<number> => {
    const start = performance.now();
    if (first instanceof Promise) for (let i = 0; i < runs; i++) sink[0] = await work();
    else for (let i = 0; i < runs; i++) sink[0] = work();
    return (performance.now() - start) / runs;
  };
  for (const end = performance.now() + WARM_UP_SLICES * sliceMs; performance.now() < end;) {
    runs = Math.max(1, Math.min(4 * runs, Math.round(sliceMs / (await slice()))));
  }
  return { result, slice };
}

// Bytes compare by content, whatever their class, and an array of digests equals those digests joined.
function comparable(result: unknown): unknown {
  if (Array.isArray(result)) return result.map(comparable).join('');
  if (result instanceof Uint8Array || result instanceof ArrayBuffer)
    return Buffer.from(new Uint8Array(result)).toString('hex');
  return result;
}
