import type { Report } from './inside/conformance';

/** One way to start the conformance script. */
export interface Runner {
  /** The executable, which answers to `--version`. */
  readonly program: string;
  /** Rejects if the runtime is missing, fails a check, or takes longer than {@link TIME_LIMIT_MS}. */
  readonly run: (project: string) => Promise<Report>;
}

/** After this long, a runtime counts as silent. */
export const TIME_LIMIT_MS = 120_000;
