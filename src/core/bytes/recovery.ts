// Calls share some scratch memory, and each expects to find it zeroed. But a stack overflow or a `vm` timeout can cut a
// call off at any instruction, without running `finally`. So a call marks the memory while it uses it, and the next
// public call zeroes whatever is still marked.
//
// No public function and no user code may run between `claim` and `release`, since it would be taken for that next call.
import { spongeError } from './errors';

/** Memory that outlives a call, and is zero between calls. */
export interface Scratch {
  /** Set from `claim` until `release`. */
  isClaimed: boolean;
  /** Zeroes all of the memory. */
  readonly zeroAll: () => void;
}

const registered: Scratch[] = [];
let openClaims = 0;

/** Makes new scratch memory known to {@link recover}, and returns it. */
export function registerScratch<T extends Scratch>(scratch: T): T {
  registered.push(scratch);
  return scratch;
}

/** Marks `scratch` as in use. It is zero when this returns. */
export function claim(scratch: Scratch): void {
  openClaims++;
  if (scratch.isClaimed) scratch.zeroAll();
  scratch.isClaimed = true;
}

/** Ends a claim. The caller must first zero what it wrote. */
export function release(scratch: Scratch): void {
  if (!scratch.isClaimed) refuseReentry(scratch);
  scratch.isClaimed = false;
  openClaims--;
}

/** Zeroes what a call left behind if it was cut off. Every public function runs this first. */
export function recover(): void {
  if (openClaims !== 0) zeroAllClaimed();
}

/** Rethrows a stack overflow, so that it is not remembered as "WebAssembly or the addon does not work here". */
export function rethrowStackOverflow(error: unknown): void {
  if (/call stack|recursion/.test((error as Error | undefined)?.message as string)) throw error;
}

function zeroAllClaimed(): void {
  for (const scratch of registered) {
    if (scratch.isClaimed) scratch.zeroAll();
    scratch.isClaimed = false;
  }
  openClaims = 0;
}

// A getter on an input has called the library, which zeroed this call's memory. So this call's result is wrong.
function refuseReentry(scratch: Scratch): never {
  scratch.zeroAll();
  const problem = 'an input must be inert, got one that called the library as it was read';
  throw spongeError('INPUT', 'keccak-sponge', problem);
}
