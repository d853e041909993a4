// Each call of a stand-in against the same call of its original.
import type { Row } from './row';
import { timed, type Work } from './timing';

/** Calls by name. Each is given one side's module, and returns the work to time. */
export type Calls<Module> = Readonly<Record<string, (module: Module) => Work>>;

/** A row for each call, whose name follows `prefix`. There are many such rows, so each gets few and short slices. */
export function eachCall<M>(prefix: string, calls: Calls<M>, ours: M, peer: string, theirs: M): Row[] {
  return Object.entries(calls).map(([name, call]) => ({
    work: prefix + name,
    ours: timed(call(ours), 8, 80),
    peer,
    theirs: timed(call(theirs), 8, 80),
    atLeast: 1,
    pairs: 15,
  }));
}
