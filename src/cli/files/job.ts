import { codeOf } from '../failure';
import { statsOf } from '../io/descriptors';
import type { Recipe } from '../recipe';

/** A file, as it was when the work was planned. */
export interface Target {
  readonly name: string;
  /** Absent for a pipe or a device, which can be read only once, and may never end. */
  readonly size?: number;
  readonly isMissing?: boolean;
}

/** A file, and how to hash it. */
export interface Job extends Target {
  readonly recipe: Recipe;
}

/** Why a file has no digest, in words and as the system's code. */
export interface Problem {
  readonly problem: string;
  readonly code?: string;
}

/** The digest of a file, or why there is none. */
export type Outcome = { readonly pieces: Iterable<Uint8Array> } | Problem;

/** Takes each count of bytes that were hashed. */
export type OnBytes = (bytes: number) => void;

/** Looks at a file. A fault is left for the reading to report. */
export function inspect(name: string): Target {
  try {
    const stats = statsOf(name);
    return { name, size: stats.isFile() ? stats.size : stats.isDirectory() ? 0 : undefined };
  } catch (error) {
    return { name, size: 0, isMissing: codeOf(error) === 'ENOENT' };
  }
}
