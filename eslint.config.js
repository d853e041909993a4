import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

// Each folder of the core may import only those before it.
const CORE = ['bytes', 'keccak', 'backend', 'sponge', 'algorithms'];

// Each folder beside the core sees the public API, core/bytes/, and those named here.
const BESIDE_CORE = {
  strobe: ['backend', 'sponge'],
  io: ['backend', 'sponge', 'compat'],
  structured: ['sponge'],
  sample: ['sponge'],
  merkle: ['sponge'],
  fp: ['sponge', 'io', 'strobe', 'structured', 'sample'],
  ethereum: ['merkle'],
  testing: ['backend', 'sponge', 'structured'],
  compat: [...CORE],
  cli: [...CORE, 'io'],
};

const FOLDERS = [...CORE, ...Object.keys(BESIDE_CORE), 'reference', 'index'];
const PACKAGES = { regex: '^[^.#]', message: 'This folder has no dependency and uses no Node API.' };

const mayImport = (folder, allowed, ...patterns) => {
  const barred = FOLDERS.filter((name) => name !== folder && !allowed.includes(name));
  const direction = {
    regex: `^(\\.\\./)+(core/)?(${barred.join('|')})(/|$)`,
    message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  return {
    files: [`src/${CORE.includes(folder) ? 'core/' : ''}${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [direction, ...patterns] }] },
  };
};

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'reports', '.stryker-tmp', 'docs/reference', '**/*.built.ts']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      // Extra arguments are read from `arguments`, which keeps them out of the public signatures.
      'prefer-rest-params': 'off',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ['{src,bench,examples,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{test,property-tests}/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['src/core/**'],
    ignores: ['src/core/backend/native/load.ts'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require'] },
  },
  CORE.map((folder, index) => mayImport(folder, CORE.slice(0, index), PACKAGES)),
  Object.entries(BESIDE_CORE).map(([name, more]) => mayImport(name, ['index', 'bytes', ...more])),
  mayImport('reference', [], PACKAGES),
);
