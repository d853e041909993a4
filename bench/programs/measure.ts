// Measures one suite, and prints each outcome as a line of JSON. The one argument is a `Job` as JSON.
import { pathToFileURL } from 'node:url';
import { againstBuild } from '../against';
import type { Case } from '../case';
import { inTurn, pair } from '../pairing';

/** What one process measures. */
export interface Job {
  /** The path of the suite's bundle for this build. */
  readonly suite: string;
  /** Only rows whose work contains this text, in any case, are run. */
  readonly only: string;
  /** The other build's name and bundle, and whether it loads and warms up first. */
  readonly other?: { readonly name: string; readonly suite: string; readonly isFirst: boolean };
}

const { suite, only, other } = JSON.parse(process.argv[2]) as Job;

async function load(path: string): Promise<Case[]> {
  const { cases } = (await import(pathToFileURL(path).href)) as { cases: () => Iterable<Case> };
  return [...cases()].filter(({ work }) => work.toLowerCase().includes(only.toLowerCase()));
}

// Only an export or a flag that the build lacks is a reason to skip. Any other failure is a fault, and ends the run.
function lackingExport(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  const isLacking =
    code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ||
    code === 'LACKING' ||
    message.includes('not provide an export named');
  if (!isLacking) throw error;
  return `the other build has no \`${/'([^']+)'(?: is not defined|$)/.exec(message)?.[1] ?? message}\``;
}

async function loadBoth({ name, suite: theirSuite, isFirst }: NonNullable<Job['other']>): Promise<Case[]> {
  const [ours, theirs] = await inTurn<Case[] | string>(
    [() => load(suite), () => load(theirSuite).catch(lackingExport)],
    isFirst,
  );
  return againstBuild(ours as Case[], theirs, name);
}

for (const spec of await (other ? loadBoth(other) : load(suite))) {
  console.log(JSON.stringify(await pair(spec, other?.isFirst)));
}
