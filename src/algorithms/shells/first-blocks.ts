import type { Message } from '../../bytes/input';
import { remembered } from '../../cache/remembered';
import type { Plan } from '../../plan/plan';
import { precomputed } from '../../plan/resumed';
import type { Strength } from '../types';

type Definition = (n: Strength, functionName: Message, customization: Message) => Plan;

// Only these are kept, since a user's own function name may be a secret.
const NAMES_FROM_NIST: readonly Message[] = ['KMAC', 'TupleHash', 'ParallelHash'];

/** Wraps cSHAKE, whose first block is a constant for each of NIST's functions when it has no customization. */
export function keepingFirstBlocks(define: Definition): Definition {
  const kept = { 128: new Map<Message, Plan>(), 256: new Map<Message, Plan>() };
  return (n, functionName, customization) => {
    if (customization.length > 0 || !NAMES_FROM_NIST.includes(functionName)) {
      return define(n, functionName, customization);
    }
    return remembered(kept[n], functionName, () => precomputed(define(n, functionName, '')));
  };
}
