// The lint rules that keep the kernel and all mutation in machine/ do bite.
import { execFileSync } from 'node:child_process';

const SOURCES = [
  ['src/sponge/a.ts', "export { digest } from '../kernel/dispatch';", 'no-restricted-imports'],
  ['src/algorithms/shells/a.ts', "export { digest } from '../../kernel/dispatch';", 'no-restricted-imports'],
  ['src/backend/a.ts', "export { digest } from '../kernel/dispatch';", 'no-restricted-imports'],
  ['src/threads/a.ts', "export { digest } from '../kernel/dispatch';", 'no-restricted-imports'],
  ['src/machine/a.ts', "export { digest } from '../kernel/dispatch';", ''],
  ['src/plan/a.ts', 'export const f = (a: number[]): number => (a[0] = 1);', 'no-restricted-syntax'],
  ['src/saved/a.ts', 'export const f = (a: { wipe(): void }): void => a.wipe();', 'no-restricted-syntax'],
  ['src/machine/a.ts', 'export const f = (a: number[]): number => (a[0] = 1);', ''],
];

// ESLint loads its config by `import`, which jest's sandbox lacks.
const LINT = `import { ESLint } from 'eslint';
  const eslint = new ESLint();
  for (const [filePath, code] of JSON.parse(process.argv[1])) {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    console.log(messages.map(({ ruleId }) => ruleId).join());
  }`;

test('only machine/ may import the kernel, or change something in place', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', LINT, JSON.stringify(SOURCES)]);
  expect(`${output}`.split('\n').slice(0, -1)).toEqual(SOURCES.map(([, , rule]) => rule));
});
