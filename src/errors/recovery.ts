// A call can be cut off at any instruction, by a full stack or a timeout, and then no `finally` runs. So memory
// that calls share is marked while it is in use, and the next call zeroes whatever is still marked.
//
// Between `claim` and `release`, no public function and no code of the user's may run: it would pass for the next call.
import { spongeError } from './sponge-error';

/** Memory that outlives a call, and is zero between calls. */
export interface Scratch {
  /** It is kept here, since two copies of the library may share a kernel. */
  isDirty: boolean;
  /** Zeroes all of it, whatever was going on. */
  readonly scrub: () => void;
}

const all: Scratch[] = [];
let claims = 0;

/** Makes new scratch memory known to {@link recover}, and returns it. */
export function watched<T extends Scratch>(scratch: T): T {
  all.push(scratch);
  return scratch;
}

/** Marks `scratch` as in use. It is zero on return. */
export function claim(scratch: Scratch): void {
  claims++;
  if (scratch.isDirty) scratch.scrub();
  scratch.isDirty = true;
}

/** Ends a claim, once the caller has zeroed what it wrote. */
export function release(scratch: Scratch): void {
  if (!scratch.isDirty) refuseReentry(scratch);
  scratch.isDirty = false;
  claims--;
}

/** Zeroes what a call that was cut off left behind. Every public function starts here. */
export function recover(): void {
  if (claims !== 0) scrubAll();
}

/** For a test of the host whose answer is kept: a full stack says nothing about the host. */
export function rethrowFullStack(error: unknown): void {
  if (/call stack|recursion/.test((error as Error | undefined)?.message as string)) throw error;
}

function scrubAll(): void {
  for (const scratch of all) {
    if (scratch.isDirty) scratch.scrub();
    scratch.isDirty = false;
  }
  claims = 0;
}

// Another call has zeroed the memory under this one, whose result is therefore wrong.
function refuseReentry(scratch: Scratch): never {
  scratch.scrub();
  throw spongeError(
    'INPUT',
    'keccak-sponge',
    'an input must be inert, got one that called the library as it was read',
  );
}
