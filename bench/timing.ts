// Times work inside this process, in short slices.
import type { Side } from './row';

/** Bytes, text, digests or numbers. */
export type Output = Uint8Array | ArrayBuffer | string | readonly Uint8Array[] | readonly number[];

/** One run of the work. */
export type Work = () => Output | Promise<Output>;

// Each output is stored here, so that the compiler cannot drop the work.
const sink: unknown[] = [];

/**
 * The side that times `work` in slices of about `sliceMs`, and of at least one run. The first run gives the result.
 * For long work, pass 0: the first run is then all the warm-up.
 */
export function timed(work: Work, sliceMs = 20, warmUpMs = 5 * sliceMs): Side {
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
      // A large output that stayed would slow the other side's garbage collections.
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
function textOf(output: Output): string {
  if (typeof output === 'string') return output;
  if (output instanceof ArrayBuffer) return Buffer.from(output).toString('hex');
  if (output instanceof Uint8Array) return Buffer.from(output).toString('hex');
  return output.map((part) => (typeof part === 'number' ? `${part} ` : textOf(part))).join('');
}
