// What is plugged into the seam, and the addon that is on offer. Every entry of the library shares these.
import { addon as ownAddon } from '#native';
import type { Addon } from '../addon/offer';
import { once } from '../cache/once';
import { rethrowFullStack } from '../errors/recovery';
import type { Accelerator, Operations } from './seam';

/** What a call on short input counts for, in bytes: about one block. */
export const SHORT_WORK = 128;

// To load the addon takes longer than a few short hashes gain from it, so a program that makes no more never does.
const WORK_BEFORE_LOADING = 65536;

let otherAddon: Addon | undefined;
let loaded: (() => Accelerator | undefined)[] | undefined;
let plugged: Operations | undefined;
let isChosen = false;
let work = 0;

/**
 * What is offered all work on 1600 bits first. With none, the job table does it all, on the backend's kernels.
 *
 * @param size - The bytes of work at hand. With none, the answer is final.
 */
export function pluggedIn(size = Infinity): Operations | undefined {
  if (!isChosen && currentAddon()?.isAutomatic && (work += size) >= WORK_BEFORE_LOADING)
    plugIn(candidates().find((tested) => tested())?.());
  return plugged;
}

/** Sets {@link pluggedIn}. */
export function plugIn(operations: Operations | undefined): void {
  plugged = operations;
  isChosen = true;
}

/** Each accelerator of the addon, best first. One that fails its known answer is `undefined`. */
export function candidates(): readonly (() => Accelerator | undefined)[] {
  try {
    return (loaded ??= (currentAddon()?.load() ?? []).map((kernels) =>
      once(() => currentAddon()?.acceleratorOn(kernels)),
    ));
  } catch (error) {
    rethrowFullStack(error);
    return (loaded = []);
  }
}

/** The folder of the addon, from which a worker can load it too. */
export function addonFolder(): string | undefined {
  return currentAddon()?.folder();
}

/** Sets the addon, for code that is bundled apart from the package's files. */
export function useAddon(next: Addon | undefined): void {
  otherAddon = next;
  loaded = undefined;
  isChosen = false;
}

function currentAddon(): Addon | undefined {
  return otherAddon ?? ownAddon;
}
