import type { Suite } from '../harness';
import { command } from './command';
import { compat } from './compat';
import { memory, tenfold } from './growth';
import { simd, threads } from './parallel';
import { fallback, single } from './single';

/** Every suite, by its name on the command line. */
export const SUITES: Readonly<Record<string, Suite>> = {
  single,
  simd,
  threads,
  fallback,
  command,
  memory,
  tenfold,
  compat,
};
