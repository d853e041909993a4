// The lint rules that keep imports pointing one way do bite.
import { execFileSync } from 'node:child_process';

const BARRED = 'no-restricted-imports';

const SOURCES = [
  ['src/core/bytes/a.ts', '../keccak/state', BARRED],
  ['src/core/backend/js/a.ts', '../../sponge/state', BARRED],
  ['src/core/sponge/modes/a.ts', '../../algorithms/plan', BARRED],
  ['src/core/algorithms/a.ts', '../../index', BARRED],
  ['src/core/algorithms/a.ts', 'node:crypto', BARRED],
  ['src/ethereum/a.ts', '../core/sponge/state', BARRED],
  ['src/io/stream/a.ts', '../../cli/main', BARRED],
  ['src/reference/a.ts', '../core/bytes/hex', BARRED],
  ['src/core/sponge/modes/a.ts', '../../backend/tasks', ''],
  ['src/ethereum/a.ts', '../core/bytes/hex', ''],
];

// ESLint loads its config by `import`, which jest's sandbox lacks.
const LINT = `import { ESLint } from 'eslint';
  const eslint = new ESLint();
  for (const [filePath, from] of JSON.parse(process.argv[1])) {
    const [{ messages }] = await eslint.lintText(\`export * from '\${from}';\`, { filePath });
    console.log(messages.map(({ ruleId }) => ruleId).join());
  }`;

test('each folder imports only those below it', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', LINT, JSON.stringify(SOURCES)]);
  expect(`${output}`.split('\n').slice(0, -1)).toEqual(SOURCES.map(([, , rule]) => rule));
});
