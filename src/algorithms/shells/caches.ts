// Wrappers that keep the constant parts of definitions, and change no result.
import type { Message } from '../../bytes/input';
import { EMPTY } from '../../bytes/slices';
import { once } from '../../cache/once';
import type { Plan } from '../../plan/plan';
import { precomputed } from '../../plan/resumed';
import type { Strength } from '../types';

type Cshake = (n: Strength, functionName: Message, customization: Message) => Plan;

// Only these are kept, since a user's own function name may be a secret.
const NAMES_FROM_NIST: readonly Message[] = ['KMAC', 'TupleHash', 'ParallelHash'];

/** Wraps `make`, so that it runs once for each strength. */
export function keptByStrength<T>(make: (n: Strength) => T): (n: Strength) => T {
  const [at128, at256] = [once(() => make(128)), once(() => make(256))];
  return (n) => (n === 128 ? at128() : at256());
}

/** Wraps a definition, whose plan is a constant when it has no customization. */
export function keepingUncustomized<T>(
  define: (n: Strength, customization: Message) => T,
): (n: Strength, customization: Message) => T {
  const kept = keptByStrength((n) => define(n, EMPTY));
  return (n, customization) => (customization.length === 0 ? kept(n) : define(n, customization));
}

/** Wraps cSHAKE, whose first block is a constant for each of NIST's functions when it has no customization. */
export function keepingFirstBlocks(define: Cshake): Cshake {
  const kept = NAMES_FROM_NIST.map((name) => keptByStrength((n) => precomputed(define(n, name, ''))));
  return (n, functionName, customization) => {
    const index = customization.length === 0 ? NAMES_FROM_NIST.indexOf(functionName) : -1;
    return index < 0 ? define(n, functionName, customization) : kept[index](n);
  };
}
