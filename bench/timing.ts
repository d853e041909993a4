// Times work inside this process, in short slices.
import type { Case, Meter } from './case';

/** Bytes, text, or digests. */
export type Result = Uint8Array | ArrayBuffer | string | readonly Uint8Array[];

/** One run of the work. */
export type Work = () => Result | Promise<Result>;

/** A case whose sides are timed in this process. */
export interface Race extends Omit<Case, 'ours' | 'theirs' | 'pairs'> {
  readonly ours: Work;
  /** A string says why the peer cannot run here. */
  readonly theirs: Work | string;
  /** The default is 25. */
  readonly pairs?: number;
  /** The default is 20. */
  readonly sliceMs?: number;
  /** The default is five slices. */
  readonly warmUpMs?: number;
}

// Each result is stored here, so that the compiler cannot drop the work.
const sink: unknown[] = [];

/** The case that times both sides. */
export function race({ ours, theirs, pairs = 25, sliceMs = 20, warmUpMs, ...rest }: Race): Case {
  return {
    ...rest,
    ours: timed(ours, sliceMs, warmUpMs),
    theirs: typeof theirs === 'string' ? theirs : timed(theirs, sliceMs, warmUpMs),
    pairs,
  };
}

/**
 * Times slices of about `sliceMs`, and of at least one run. With 0, for long work, the first run is all the warm-up.
 * The result is that of the first run.
 */
export function timed(work: Work, sliceMs: number, warmUpMs = 5 * sliceMs): Meter {
  return async () => {
    const first = work();
    const isAsync = first instanceof Promise;
    const result = textOf(await first);
    let runs = 1;
    const slice = async (): Promise<number> => {
      const start = performance.now();
      if (isAsync) for (let i = 0; i < runs; i++) sink[0] = await work();
      else for (let i = 0; i < runs; i++) sink[0] = work();
      const elapsed = performance.now() - start;
      // A large result that stayed would slow the other side's garbage collections.
      sink[0] = undefined;
      return elapsed / runs;
    };
    for (const end = performance.now() + warmUpMs; performance.now() < end;) {
      runs = Math.max(1, Math.min(4 * runs, Math.round(sliceMs / (await slice()))));
    }
    return async () => ({ cost: await slice(), result });
  };
}

// Bytes compare by content, whatever their class, and an array of digests equals those digests joined.
function textOf(result: Result): string {
  if (typeof result === 'string') return result;
  if (result instanceof ArrayBuffer) return Buffer.from(result).toString('hex');
  return Buffer.concat(result instanceof Uint8Array ? [result] : result).toString('hex');
}
