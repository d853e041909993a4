// Measures one suite, and prints the outcomes as JSON. The one argument is a `Job` as JSON.
import { pathToFileURL } from 'node:url';
import { againstBuild } from '../against';
import { inTurn, measure } from '../pairing';
import type { Outcome, Row } from '../row';

/** What one process measures. */
export interface Job {
  readonly suite: string;
  /** Only rows whose work contains this text, in any case, are run. */
  readonly only: string;
  /** The folder of this build's project. */
  readonly project: string;
  /** Another commit and its project, if that is the peer of every row. */
  readonly other?: { readonly name: string; readonly project: string };
  /** Set if the other build loads and warms up first. */
  readonly theirsFirst?: boolean;
}

const { suite, only, project, other, theirsFirst = false } = JSON.parse(process.argv[2]) as Job;

async function load(folder: string): Promise<Row[]> {
  const { rows } = (await import(pathToFileURL(`${folder}/${suite}.js`).href)) as { rows: Row[] };
  return rows.filter(({ work }) => work.toLowerCase().includes(only.toLowerCase()));
}

// Only an export that the build lacks is a reason to skip. Any other failure is a fault, and ends the run.
function lackingExport(error: Error): string {
  const lacking = /subpath '(.+?)' is not defined|an export named '(.+?)'/.exec(error.message);
  if (!lacking) throw error;
  return `the other build has no \`${lacking[1] ?? lacking[2]}\``;
}

async function loadRows(): Promise<Row[]> {
  if (!other) return load(project);
  const loadTheirs = (): Promise<Row[] | string> => load(other.project).catch(lackingExport);
  const [ours, theirs] = await inTurn(() => load(project), loadTheirs, theirsFirst);
  return againstBuild(ours, theirs, other.name);
}

const outcomes: Outcome[] = [];
for (const row of await loadRows()) outcomes.push(await measure(row, theirsFirst));
console.log(JSON.stringify(outcomes));
