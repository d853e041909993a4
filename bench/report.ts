// Rows as Markdown.
import type { Outcome, Row } from './case';

/** The head of a table of `figuresLine`s. */
export const FIGURES_HEAD = '| Work | Ours | Against | Its figure | Ratio |\n| --- | --: | --- | --: | --: |';

/** The head of a table of `tableLine`s. */
export const TABLE_HEAD = FIGURES_HEAD.replace('\n', ' Target |\n') + ' --- |';

/** A row without its target. */
export function figuresLine(row: Row): string {
  const range = row.range ? ` (${row.range.map((end) => end.toFixed(2)).join(' to ')})` : '';
  const ratio = row.ratio.toFixed(2) + range;
  return `| ${row.work} | ${figure(row.ours, row)} | ${row.peer} | ${figure(row.theirs, row)} | ${ratio} |`;
}

/** A row with its target. A missed target says so. */
export function tableLine(row: Row): string {
  const { atLeast, atMost } = row;
  const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : '';
  return `${figuresLine(row)} ${target}${isMissed(row) ? ', **missed**' : ''} |`;
}

/** How many rows were measured, missed their target and were skipped. */
export function summary(outcomes: readonly Outcome[]): string {
  const rows = outcomes.filter((outcome) => typeof outcome !== 'string');
  return `Measured: ${rows.length}. Missed: ${rows.filter(isMissed).length}. Skipped: ${outcomes.length - rows.length}.`;
}

function isMissed({ ratio, atLeast = 0, atMost = Infinity }: Row): boolean {
  return ratio < atLeast || ratio > atMost;
}

function figure(cost: number, { isMemory, bytes }: Row): string {
  if (isMemory) return `${cost.toFixed(0)} MB`;
  if (bytes !== undefined) return `${Number((bytes / cost / 1000).toPrecision(3))} MB/s`;
  const [scale, unit] =
    cost < 1e-3 ? [1e6, 'ns'] : cost < 1 ? [1e3, 'µs'] : cost < 1e3 ? [1, 'ms'] : [1e-3, 's'];
  return `${Number((cost * scale).toPrecision(3))} ${unit}`;
}
