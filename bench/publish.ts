// Puts a run's results into the docs, so that no figure there is typed by hand.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { CLIENTS } from '../scripts/clients/install';
import type { Row } from './case';
import { chartOf } from './chart';
import { choose, rowOf } from './chosen';
import { AS_IT_COMES, CLIENT_WORKS, NEWEST_NOBLE } from './client-works';
import { FIGURES_HEAD, figuresLine } from './report';
import { setting } from './setting';

const MARKER = '<!-- `npm run bench -- --write` writes all that follows. -->';

/** Replaces the tables of the benchmark page and of the recipes, and redraws the chart. */
export async function publish(measured: readonly Row[]): Promise<void> {
  const tables = choose(measured);
  const sections = tables.map(
    ({ title, rows }) => `### ${title}\n\n${FIGURES_HEAD}\n${rows.map(figuresLine).join('\n')}`,
  );
  await replaceEnd('docs/benchmarks.md', [setting(), ...sections]);
  writeFileSync('docs/benchmarks.svg', chartOf(tables, setting()));
  await replaceEnd('docs/recipes.md', [clientsTable(measured), `${setting()} ${clientVersions()}.`]);
}

async function replaceEnd(page: string, paragraphs: readonly string[]): Promise<void> {
  const [start] = readFileSync(page, 'utf8').split(MARKER);
  const options = { ...(await resolveConfig(page)), filepath: page };
  writeFileSync(page, await format([start + MARKER, ...paragraphs].join('\n\n'), options));
}

function clientsTable(measured: readonly Row[]): string {
  const gainOf = (work: string): string => rowOf(measured, work, AS_IT_COMES).ratio.toFixed(2);
  const lines = CLIENT_WORKS.map(
    ({ name, hasOldNoble }) =>
      `| ${name} | ${gainOf(name)} | ${hasOldNoble ? gainOf(name + NEWEST_NOBLE) : ''} |`,
  );
  return ['| Work | With the alias | With the newest noble alone |', '| --- | --: | --: |', ...lines].join(
    '\n',
  );
}

function clientVersions(): string {
  const measured = Object.entries(CLIENTS).filter(([name]) =>
    CLIENT_WORKS.some(({ source }) => source.includes(`'${name}`)),
  );
  return measured
    .map(([name, version]) => `\`${version.startsWith('npm:') ? version.slice(4) : `${name}@${version}`}\``)
    .join(', ');
}
