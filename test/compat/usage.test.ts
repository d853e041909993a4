// Code that was written for an original type-checks against its replacement, and prints the same.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, node, project } from './project';

const fixture = (name: string) => readFileSync(join(__dirname, `fixtures/${name}.ts`), 'utf8');

function onNoble(name: string, version: string) {
  const on = (code: string) => code.replaceAll("'noble/", `'${version}/`);
  return [on(fixture(name)), on(fixture(name).replace(/'noble\/sha3(\.js)?'/, "'keccak-sponge/noble/sha3'"))];
}

const onJsSha3 = (version: string) =>
  [version, 'keccak-sponge/js-sha3'].map((name) => fixture('js-sha3').replaceAll("'js-sha3'", `'${name}'`));

/** The name of each case, the forms that its original has, and its code for the original and for the replacement. */
const CASES: [string, string[], string[]][] = [
  ['noble-1.3', ['c', 'm'], onNoble('noble-1', 'noble-hashes-1.3')],
  ['noble-1.8', ['c', 'm'], onNoble('noble-1', '@noble/hashes')],
  ['noble-2', ['m'], onNoble('noble-2', 'noble-hashes-2')],
  ['js-sha3-0.8', ['c'], onJsSha3('js-sha3-0.8')],
  ['js-sha3', ['c', 'm'], onJsSha3('js-sha3')],
  [
    'create-hash',
    ['c', 'm'],
    [
      fixture('create-hash'),
      fixture('create-hash').replace("'node:crypto'; // replaced", "'keccak-sponge/node';"),
    ],
  ],
];

const WHOLE_MODULES = `
  import * as js from 'keccak-sponge/js-sha3';
  import { createHash } from 'keccak-sponge/node';
  js satisfies typeof import('js-sha3-0.8');
  js satisfies typeof import('js-sha3');
  (name: keyof typeof js) => js[name].hex;
  createHash satisfies typeof import('node:crypto').createHash;`;

let folder: string;
beforeAll(() => {
  const sources = CASES.flatMap(([name, forms, codes]) =>
    forms.flatMap((form) => codes.map((code, side) => [`${name}-${side}.${form}ts`, code])),
  );
  const files = { ...Object.fromEntries(sources), 'whole.cts': WHOLE_MODULES };
  folder = project(files, '@types', '@noble', 'noble-hashes-1.3', 'noble-hashes-2', 'js-sha3', 'js-sha3-0.8');
  compile(folder, Object.keys(files));
});

test.each(CASES.flatMap(([name, forms]) => forms.map((form) => [name, form])))(
  '%s, as .%sts',
  (name, form) => {
    const [theirs, ours] = [0, 1].map((side) => node(folder, `${name}-${side}.${form}js`));
    expect(theirs.length).toBeGreaterThan(100);
    expect(ours).toBe(theirs);
  },
);
