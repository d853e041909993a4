// `npm run test:large -- VECTORS [--quick]`: inputs of 512 MiB to 8 GiB, on the built package. With --quick, only
// one message of large-data.jsonl is hashed, of 8 GiB, and the recorded digests of noble and node:crypto are used.
import { type Check, limitChecks } from './limits';
import { publishedChecks } from './published';

const [folder] = process.argv.slice(2).filter((argument) => argument !== '--quick');
if (folder === undefined) {
  console.error('usage: npm run test:large -- VECTORS_FOLDER [--quick]');
  process.exit(2);
}

const isQuick = process.argv.includes('--quick');
const { checks: published, skipped } = publishedChecks(folder, isQuick);
const checks: Check[] = [...published, ...limitChecks];
let failed = 0;
for (const { name, actual, expected, recorded } of checks) {
  const [got, wanted] = [await actual(), (isQuick ? recorded : undefined) ?? (await expected())];
  if (got !== wanted) failed++;
  console.log(got === wanted ? `ok      ${name}` : `FAILED  ${name}: expected ${wanted}, got ${got}`);
}
console.log(`${checks.length - failed} passed, ${failed} failed, ${skipped} skipped`);
process.exitCode = failed > 0 ? 1 : 0;
