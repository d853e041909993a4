// `npm run bench` runs every suite on the built package, and `npm run bench -- NAME…` only those.
import type { Suite } from './harness';
import { TABLE_HEAD, tableLine } from './report';
import { simd, threads } from './suites/parallel';
import { fallback, single } from './suites/single';

const SUITES: Record<string, Suite> = { single, simd, threads, fallback };

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  console.log(`\n### ${SUITES[name].title}\n\n${TABLE_HEAD}`);
  for await (const row of SUITES[name].rows()) console.log(typeof row === 'string' ? row : tableLine(row));
}
