// Puts a run's results into the docs, so that no figure there is typed by hand.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { Row } from './case';
import { chartOf } from './chart';
import { choose } from './chosen';
import { FIGURES_HEAD, figuresLine } from './report';
import { setting } from './setting';

const PAGE = 'docs/benchmarks.md';
const MARKER = '<!-- `npm run bench -- --write` writes all that follows. -->';

/** Replaces the tables of the benchmark page with the chosen rows, and redraws the chart from them. */
export async function publish(measured: readonly Row[]): Promise<void> {
  const tables = choose(measured);
  const sections = tables.map(
    ({ title, rows }) => `### ${title}\n\n${FIGURES_HEAD}\n${rows.map(figuresLine).join('\n')}`,
  );
  const [method] = readFileSync(PAGE, 'utf8').split(MARKER);
  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  writeFileSync(PAGE, await format([method + MARKER, setting(), ...sections].join('\n\n'), options));
  writeFileSync('docs/benchmarks.svg', chartOf(tables, setting()));
}
