// Every file of vectors, on each backend and accelerator and on the reference model.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileChecker, KECCAK_TARGETS, VECTORS } from './setup';

const reportOn = fileChecker();

// published-large.test.ts runs large-data.jsonl.
const FILES = readdirSync(VECTORS, { recursive: true, encoding: 'utf8' }).filter(
  (name) => /\.jsonl?$/.test(name) && name !== 'large-data.jsonl',
);

test.each(FILES)('%s', (name) => {
  const { passed, skipped, failed } = reportOn(join(VECTORS, name));
  // Jest counts files, so this line gives the number of cases.
  process.stderr.write(`${name}: ${JSON.stringify({ passed, skipped })}\n`);
  expect(failed).toEqual([]);
  expect([KECCAK_TARGETS, ['jssha']]).toContainEqual(Object.keys(passed));
});
