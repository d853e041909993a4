// `npm run bench` runs every suite on the built package, and `npm run bench -- NAME…` only those.
// `npm run bench -- --write` runs them all, and puts the results into the docs.
import type { Row } from './harness';
import { runAlone } from './process';
import { publish, setting } from './publish';
import { TABLE_HEAD, tableLine } from './report';
import { SUITES } from './suites/index';

const operands = process.argv.slice(2);
const writes = operands.join() === '--write';
const names = writes || operands.length === 0 ? Object.keys(SUITES) : operands;
if (!names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`usage: npm run bench -- [--write | ${Object.keys(SUITES).join(' ')}]`);
  process.exit(2);
}

const lines: string[] = [];
const rows: Row[] = [];
function print(line: string): void {
  console.log(line);
  lines.push(line);
}

print(setting());
for (const name of names) {
  print(`\n### ${SUITES[name].title}\n\n${TABLE_HEAD}`);
  const program = `import { SUITES } from './suites/index';
    for await (const row of SUITES.${name}.rows()) console.log(JSON.stringify(row));`;
  for await (const row of runAlone<Row | string>(program)) {
    print(typeof row === 'string' ? `\n${row}\n` : tableLine(row));
    if (typeof row !== 'string') rows.push(row);
  }
}
if (writes) await publish(lines.join('\n'), rows);
