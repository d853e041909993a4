import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

// Each layer of the root entry may import only the layers before it.
const LAYERS = [
  'errors',
  'cache',
  'bytes',
  'encoding',
  'permutation',
  'kernel',
  'machine',
  'sponge',
  'plan',
  'algorithms',
  'saved',
];

// A subpath sees the public API, the argument guards, and the other folders named here.
const SUBPATHS = {
  addon: ['kernel'],
  backend: ['machine'],
  'in-place': ['machine', 'sponge'],
  stream: ['sponge'],
  threads: ['machine', 'sponge', 'addon', 'backend', 'stream'],
  node: ['machine', 'sponge', 'stream', 'threads', 'compat'],
  strobe: ['machine', 'sponge'],
  merlin: ['machine', 'sponge', 'strobe'],
  ethereum: [],
  fp: ['machine', 'sponge', 'stream'],
  testing: ['machine'],
  compat: ['cache', 'encoding', 'machine', 'sponge', 'algorithms'],
  cli: ['machine', 'sponge', 'algorithms', 'addon', 'backend', 'stream', 'threads', 'node'],
};

const FOLDERS = [...LAYERS, ...Object.keys(SUBPATHS), 'reference', 'index'];
const PACKAGES = { regex: '^[^.#]', message: 'This folder has no dependency and uses no Node API.' };

const mayImport = (folder, allowed, ...patterns) => {
  const barred = FOLDERS.filter((name) => name !== folder && !allowed.includes(name));
  const direction = {
    regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`,
    message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [direction, ...patterns] }] },
  };
};

// The types keep a value from changing. These keep the changes to a draft, or to anything else, in machine/.
const MUTATIONS = [
  'AssignmentExpression[left.type="MemberExpression"]:not(MethodDefinition[kind="constructor"] *)',
  'UpdateExpression[argument.type="MemberExpression"]',
  'CallExpression[callee.property.name=/^(absorb|absorbDigests|pad|squeeze|wipe|push)$/]',
].map((selector) => ({ selector, message: 'Only machine/ changes things in place.' }));

const layersBelow = (layer) =>
  LAYERS.slice(0, LAYERS.indexOf(layer)).filter((name) => name !== 'kernel' || layer === 'machine');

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
    files: LAYERS.map((layer) => `src/${layer}/**`),
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require'] },
  },
  {
    files: ['src/{sponge,plan,algorithms,saved,in-place,backend}/**'],
    rules: { 'no-restricted-syntax': ['error', ...MUTATIONS] },
  },
  LAYERS.map((layer) => mayImport(layer, [...layersBelow(layer), 'addon'], PACKAGES)),
  Object.entries(SUBPATHS).map(([name, more]) => mayImport(name, ['index', 'errors', 'bytes', ...more])),
  mayImport('reference', [], PACKAGES),
);
