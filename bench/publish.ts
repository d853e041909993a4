// Puts a run's figures into the docs, so that none there is typed by hand.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { CLIENTS } from '../test/integration/clients/install';
import { chartOf } from './chart';
import { AS_IT_COMES, CLIENT_WORKS, NEWEST_NOBLE } from './client-works';
import { machine, tableLine } from './report';
import type { Figures } from './row';

const [BENCHMARKS, RECIPES] = ['docs/benchmarks.md', 'docs/recipes.md'];
const MARKER = '<!-- `npm run bench -- --write` writes all that follows. -->';

/** Matches each line of figures on the benchmark page, which so chooses its own rows. The groups are the work and the peer. */
export const PUBLISHED_ROW = /^\| (?!Work |-)(.*?) *\|.*?\| (.*?) *\|.*$/gm;

/** Rewrites the figures of the benchmark page and of the recipes, and redraws the chart. */
export async function publish(measured: readonly Figures[]): Promise<void> {
  const find = (work: string, peer: string): Figures => {
    const found = measured.find((row) => row.work === work && row.peer === peer);
    if (!found) throw new Error(`the docs show a row that was not measured: ${work}, against ${peer}`);
    return found;
  };
  const page = readFileSync(BENCHMARKS, 'utf8')
    .replace(PUBLISHED_ROW, (_, work: string, peer: string) => tableLine(find(work, peer)))
    .replace(/^Measured on .*$/m, `Measured on ${machine()}`);
  const tables = page.split(/^### /m).map((section) => ({
    title: section.split('\n')[0],
    rows: [...section.matchAll(PUBLISHED_ROW)].map(([, work, peer]) => find(work, peer)),
  }));
  const [recipes] = readFileSync(RECIPES, 'utf8').split(MARKER);
  const gains = clientsTable((work) => find(work, AS_IT_COMES).ratio.toFixed(2));

  await writePage(BENCHMARKS, page);
  writeFileSync('docs/benchmarks.svg', chartOf(tables, machine()));
  await writePage(RECIPES, `${recipes}${MARKER}\n\n${gains}\n\n${machine()} ${clientVersions()}.`);
}

async function writePage(path: string, text: string): Promise<void> {
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}

function clientsTable(gainOf: (work: string) => string): string {
  const lines = CLIENT_WORKS.map(
    ({ name, hasOldNoble }) =>
      `| ${name} | ${gainOf(name)} | ${hasOldNoble ? gainOf(name + NEWEST_NOBLE) : ''} |`,
  );
  return `| Work | With the alias | With the newest noble alone |\n| --- | --: | --: |\n${lines.join('\n')}`;
}

function clientVersions(): string {
  return Object.entries(CLIENTS)
    .filter(([name]) => CLIENT_WORKS.some(({ source }) => source.includes(`'${name}`)))
    .map(([name, version]) => `\`${version.startsWith('npm:') ? version.slice(4) : `${name}@${version}`}\``)
    .join(', ');
}
