import type { Row } from './harness';

/** The head of a Markdown table of rows. */
export const TABLE_HEAD =
  '| Work | Ours | Against | Its figure | Ratio | Target |\n| --- | --: | --- | --: | --: | --- |';

/** One line of that table. A missed target says so. */
export function tableLine({ work, peer, ours, theirs, ratio, atLeast, atMost }: Row): string {
  const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : '';
  const isMissed = ratio < (atLeast ?? 0) || ratio > (atMost ?? Infinity);
  return `| ${work} | ${ours} | ${peer} | ${theirs} | ${ratio.toFixed(2)} | ${target}${isMissed ? ', **missed**' : ''} |`;
}
