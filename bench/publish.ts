// Puts a run's results into the docs, so that no figure there is typed by hand.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { chartOf } from './chart';
import type { Row } from './harness';

const PAGE = 'docs/benchmarks.md';
const MARKER = '<!-- `npm run bench -- --write` writes all that follows. -->';

/** The machine and the versions that are measured. */
export function setting(): string {
  const version = (name: string): string =>
    (JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')) as { version: string }).version;
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
  const peers = `OpenSSL ${process.versions.openssl}, hash-wasm ${version('hash-wasm')}, noble ${version('noble-hashes-2')}`;
  return `${machine}; Node ${process.versions.node}, ${peers}.`;
}

/** Replaces the tables of the benchmark page with `report`, and redraws the chart. */
export async function publish(report: string, rows: readonly Row[]): Promise<void> {
  const [method] = readFileSync(PAGE, 'utf8').split(MARKER);
  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  writeFileSync(PAGE, await format(`${method}${MARKER}\n\n${report}`, options));
  writeFileSync('docs/benchmarks.svg', chartOf(rows, setting()));
}
