// NIST's Monte Carlo tests (SHA3VS): each output is the next input, with a checkpoint after every 1,000 steps.
import { readFileSync } from 'node:fs';
import { type Case, decode, encode, plainCase } from './cases';

/** One test. Only SHAKE's have bounds on the output length. */
export interface MonteCarlo {
  readonly alg: string;
  readonly seed: string;
  readonly checkpoints: readonly string[];
  readonly minOutBits?: number;
  readonly maxOutBits?: number;
}

const STEPS = 1000;

/** The tests in `monte-carlo.json`. */
export function readMonteCarlo(path: string): MonteCarlo[] {
  return JSON.parse(readFileSync(path, 'utf8')) as MonteCarlo[];
}

/** The case of hashing `md` once more. SHAKE takes 16 bytes of it, and its end picks the output length. */
function nextCase({ alg, minOutBits, maxOutBits }: MonteCarlo, md: Uint8Array, isSeed: boolean): Case {
  if (minOutBits === undefined || maxOutBits === undefined) return plainCase(alg, md, md.length);
  const [min, max] = [minOutBits / 8, maxOutBits / 8];
  const msg = new Uint8Array(16);
  msg.set(md.subarray(0, 16));
  const lastTwo = 256 * md[md.length - 2] + md[md.length - 1];
  return plainCase(alg, msg, isSeed ? max : min + (lastTwo % (max - min + 1)));
}

/** The case that a test starts with. */
export function firstCase(test: MonteCarlo): Case {
  return nextCase(test, decode(test.seed), true);
}

/** Walks to checkpoint `index` from the one before it, and throws if it gets another value. */
export function checkCheckpoint(test: MonteCarlo, index: number, compute: (c: Case) => Uint8Array): void {
  let md = decode(index === 0 ? test.seed : test.checkpoints[index - 1]);
  for (let step = 0; step < STEPS; step++) md = compute(nextCase(test, md, index === 0 && step === 0));
  const expected = test.checkpoints[index];
  if (encode(md) !== expected) throw new Error(`expected ${expected}, got ${encode(md)}`);
}
