// Each suite gets new processes with no TypeScript loader. A loader takes memory, and it transfers buffers, after
// which V8 runs all typed-array code slower: noble by a third.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { overProcesses } from './against';
import type { Job } from './programs/measure';
import type { Outcome } from './row';

/** Measures a suite. `signal` ends the process that is measuring. */
export async function runSuite(job: Job, signal?: AbortSignal): Promise<Outcome[]> {
  const inNewProcess = async (theirsFirst: boolean): Promise<Outcome[]> => {
    const args = [join(job.project, 'measure.js'), JSON.stringify({ ...job, theirsFirst })];
    const { stdout } = await promisify(execFile)(process.execPath, args, { signal });
    return JSON.parse(stdout) as Outcome[];
  };
  // `folders` takes minutes, and each of its readings is a new process already.
  if (!job.other || job.suite === 'folders') return inNewProcess(false);

  // Two builds differ by little, and the JIT's luck differs from one process to the next.
  const runs: Outcome[][] = [];
  for (const theirsFirst of [false, true, false, true]) runs.push(await inNewProcess(theirsFirst));
  return overProcesses(runs);
}
