// Each call of a stand-in against the same call of its original.
import type { Case } from './case';
import { race, type Work } from './timing';

/** Calls by name. Each is given one side's module, and returns the work to time. */
export type Calls<Module> = Readonly<Record<string, (module: Module) => Work>>;

/** A row for each call, whose target is 1 unless `targets` has another. */
export function* eachCall<Module>(
  title: string,
  calls: Calls<Module>,
  ours: Module,
  [peer, theirs]: readonly [string, Module],
  targets: Readonly<Record<string, number>> = {},
): Iterable<Case> {
  for (const [name, call] of Object.entries(calls)) {
    const sides = { ours: call(ours), theirs: call(theirs), atLeast: targets[name] ?? 1 };
    yield race({ work: `${title}, ${name}`, peer, ...sides, pairs: 15, sliceMs: 8, warmUpMs: 80 });
  }
}
