import type { Digest, Recipe } from '../recipe';

/** A file, and how to hash it. */
export interface Job {
  readonly name: string;
  readonly recipe: Recipe;
  /** Whether it is known to be a regular file. */
  readonly isRegular?: boolean;
  /** Its outcome, if the file is not to be read. It is still reported in its turn. */
  readonly problem?: Problem;
}

/** Why a file has no digest, in words and as the system's code or one of those below. */
export interface Problem {
  readonly problem: string;
  readonly code?: string;
}

/** The code of what is left out on purpose, such as a link in a folder. */
export const SKIPPED = 'SKIPPED';

/** The code of the file that the results are being written to. */
export const IS_OUTPUT = 'IS_OUTPUT';

/** The digest of a file, or why there is none. */
export type Outcome = { readonly digest: Digest } | Problem;
