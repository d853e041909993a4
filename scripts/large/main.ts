// `npm run test:large -- VECTORS [--quick]`: inputs of 512 MiB to 8 GiB, on the built package. With --quick, only
// one message of large-data.jsonl is hashed, of 8 GiB.
import { type Check, limitChecks } from './limits';
import { publishedChecks } from './published';

const [folder] = process.argv.slice(2).filter((argument) => argument !== '--quick');
if (folder === undefined) {
  console.error('usage: npm run test:large -- VECTORS_FOLDER [--quick]');
  process.exit(2);
}

const { checks: published, skipped } = publishedChecks(folder, process.argv.includes('--quick'));
const checks: Check[] = [...published, ...limitChecks];
let failed = 0;
for (const { name, actual, expected } of checks) {
  const [got, wanted] = [await actual(), await expected()];
  if (got !== wanted) failed++;
  console.log(got === wanted ? `ok      ${name}` : `FAILED  ${name}: expected ${wanted}, got ${got}`);
}
console.log(`${checks.length - failed} passed, ${failed} failed, ${skipped} skipped`);
process.exitCode = failed > 0 ? 1 : 0;
