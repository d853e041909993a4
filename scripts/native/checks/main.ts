// Checks the C of native/, on Linux for x64. Runs every check, or those named: `-- lint leftovers`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { disassembly } from './disassembly';
import { leftovers } from './leftovers';
import { lint } from './lint';
import { sanitizers } from './sanitizers';
import { valgrind } from './valgrind';

/** Each is given an empty folder. It throws, or returns what to print. */
const CHECKS: Record<string, (scratch: string) => Promise<string>> = {
  lint,
  sanitizers,
  valgrind,
  disassembly,
  leftovers,
};

const wanted = process.argv.slice(2);
const names = Object.keys(CHECKS);
if (!wanted.every((name) => names.includes(name))) {
  console.error(`Usage: npm run test:native -- [${names.join('] [')}]`);
  process.exit(2);
}

for (const name of wanted.length === 0 ? names : wanted) {
  const scratch = mkdtempSync(join(tmpdir(), 'keccak-native-'));
  const start = performance.now();
  const label = (): string =>
    `${name.padEnd(12)}${((performance.now() - start) / 1000).toFixed(0).padStart(3)} s`;
  try {
    const summary = await CHECKS[name](scratch);
    console.log(`ok    ${label()}  ${summary}`);
  } catch (error) {
    console.log(`FAIL  ${label()}\n${describe(error)}`);
    process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

function describe(error: unknown): string {
  if (error instanceof AggregateError) return [...new Set(error.errors.map(describe))].join('\n');
  const { code, syscall, path, stdout = '' } = error as NodeJS.ErrnoException & { stdout?: string };
  if (code === 'ENOENT' && syscall?.startsWith('spawn')) return `${path} is missing. Run .ci/install.`;
  // clang-tidy gives its findings there.
  return `${String(error)}${stdout}`;
}
