// Figures as Markdown.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { format } from 'prettier';
import type { Figures, Outcome } from './row';

const HEAD = '| Work | Ours | Against | Its figure | Ratio | Target |\n| --- | --: | --- | --: | --: | --- |';

/** The machine and the versions that are measured. */
export function machine(): string {
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
  const peers = `hash-wasm ${versionOf('hash-wasm')}, noble ${versionOf('noble-hashes-2')}`;
  const runtime = `Node ${process.versions.node}, OpenSSL ${process.versions.openssl}`;
  return `${hardware}, accelerator: ${bestAccelerator()}; ${runtime}, ${peers}.`;
}

/** A line of a table, without the target. */
export function tableLine(row: Figures): string {
  const range = row.range ? ` (${row.range.map((end) => end.toFixed(2)).join(' to ')})` : '';
  const ratio = row.ratio.toFixed(2) + range;
  return `| ${row.work} | ${figure(row.ours, row)} | ${row.peer} | ${figure(row.theirs, row)} | ${ratio} |`;
}

/** A suite's table with the targets, and then the rows that were skipped. */
export async function suiteReport(suite: string, outcomes: readonly Outcome[]): Promise<string> {
  const lines = outcomes.filter((row) => typeof row !== 'string').map((row) => tableLine(row) + target(row));
  const skipped = outcomes.filter((row) => typeof row === 'string');
  const text = [`### ${suite}`, HEAD, ...lines, '', ...skipped].join('\n');
  return (await format(text, { parser: 'markdown' })).trimEnd();
}

/** How many rows were measured, missed their target and were skipped. */
export function summary(outcomes: readonly Outcome[]): string {
  const rows = outcomes.filter((outcome) => typeof outcome !== 'string');
  return `Measured: ${rows.length}. Missed: ${rows.filter(isMissed).length}. Skipped: ${outcomes.length - rows.length}.`;
}

// A new process asks, since the TypeScript loader would take the addon's path from the sources, not from the build.
function bestAccelerator(): string {
  const script = "require('keccak-sponge/backend').accelerators()[0] ?? 'none'";
  return execFileSync(process.execPath, ['-p', script], { encoding: 'utf8' }).trim();
}

function versionOf(name: string): string {
  return (JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')) as { version: string })
    .version;
}

function target(row: Figures): string {
  const bound = row.atLeast ? `≥ ${row.atLeast}` : row.atMost ? `≤ ${row.atMost}` : '';
  return ` ${bound}${isMissed(row) ? ', **missed**' : ''} |`;
}

function isMissed({ ratio, atLeast = 0, atMost = Infinity }: Figures): boolean {
  return ratio < atLeast || ratio > atMost;
}

function figure(cost: number, { isMemory, bytes }: Figures): string {
  if (isMemory) return `${cost.toFixed(0)} MB`;
  if (bytes !== undefined) return `${Number((bytes / cost / 1000).toPrecision(3))} MB/s`;
  const [scale, unit] =
    cost < 1e-3 ? [1e6, 'ns'] : cost < 1 ? [1e3, 'µs'] : cost < 1e3 ? [1, 'ms'] : [1e-3, 's'];
  return `${Number((cost * scale).toPrecision(3))} ${unit}`;
}
