import { Status } from '../failure';
import type { Digest } from '../io/format';
import { escapeForPeople } from '../io/names';
import { warn } from '../io/output';
import { digestFiles, type RunOptions } from './digest-files';
import { IS_OUTPUT, type Job, SKIPPED } from './job';

/** The options of a run, and how its results are put. */
export interface WriteOptions extends RunOptions {
  readonly write: (name: string, digest: Digest) => void;
  /** What to do about a folder among the files. */
  readonly folderAdvice: string;
}

/** Writes each file's digest. A file that cannot be read fails the run, but does not end it. */
export async function writeDigests(jobs: Iterable<Job>, options: WriteOptions): Promise<Status> {
  let status: Status = Status.ok;
  await digestFiles(jobs, options, ({ name }, outcome) => {
    if ('digest' in outcome) return options.write(name, outcome.digest);
    const { problem, code } = outcome;
    if (code === IS_OUTPUT) return;
    options.output.flush();
    const advice = code === 'EISDIR' ? `; ${options.folderAdvice}` : '';
    warn(`${escapeForPeople(name)}: ${problem}${advice}`);
    if (code !== SKIPPED) status = Status.failed;
  });
  return status;
}
