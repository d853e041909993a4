// The built subpaths, from a project that has installed the package.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import * as source from '../../src/index';
import { compile, node, project, ROOT } from './project';

/** A module's bundle for a browser, and the files that were read for it. */
function bundle(contents: string) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    // Our own `paths` would stand in for the package's `imports`.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  return {
    code: outputFiles[0].text,
    files: Object.keys(metafile.inputs).filter((path) => path !== '<stdin>'),
  };
}

describe.each([
  ['import', 'await import'],
  ['require', 'require'],
])('by %s', (_, load) => {
  const evaluate = (script: string) =>
    JSON.parse(node(ROOT, '-e', `(async () => { ${script} })().then((x) => console.log(JSON.stringify(x)))`));
  const filesOf = (subpath: string) => bundle(`async () => ${load}('keccak-sponge${subpath}')`).files;

  test('the root entry exports what its source does, and no more', () => {
    const names = evaluate(`return Object.keys(${load}('keccak-sponge'))`);
    expect(names.sort()).toEqual(Object.keys(source).sort());
  });

  test('the root entry loads few files, and the reference model none of them', () => {
    expect(filesOf('')).toHaveLength(3);
    expect(filesOf('/reference')).toEqual([expect.stringContaining('reference/index')]);
  });

  test('useBackend steers the root entry', () => {
    const compilesAfter = (setUp: string) =>
      evaluate(`
        let compiles = false;
        WebAssembly.Module = class extends WebAssembly.Module { seen = (compiles = true) };
        ${setUp};
        (${load}('keccak-sponge')).sha3_256('abc');
        return compiles;`);
    expect(compilesAfter('')).toBe(true);
    expect(compilesAfter(`(${load}('keccak-sponge/backend')).useBackend('js')`)).toBe(false);
  });

  test("a bundler gets fp-ts's es6 build", () => {
    expect(new Set(filesOf('/fp').flatMap((path) => /fp-ts\/(\w+)\//.exec(path)?.[1] ?? []))).toEqual(
      new Set(['es6']),
    );
  });
});

test('documented uses type-check and give the same results, through import and require', () => {
  const theirs = readFileSync(join(__dirname, 'fixtures/usage.ts'), 'utf8');
  const ours = theirs.replaceAll(" from '", " from 'keccak-sponge/");
  const noble = `
    import { hmac } from '@noble/hashes/hmac';
    import { sha3_256, shake128 } from 'keccak-sponge';
    import { toNoble } from 'keccak-sponge/noble';
    import type { CHash, CHashXOF, HashXOF } from 'noble-hashes-2/utils.js';
    hmac(toNoble(sha3_256), 'key', 'data');
    toNoble(sha3_256) satisfies CHash;
    toNoble(shake128) satisfies CHashXOF<HashXOF<any>, { dkLen?: number }>;
    [sha3_256].map(toNoble) satisfies CHash[];
    // @ts-expect-error Its output has an end.
    toNoble(sha3_256).create().xof(1);`;
  const files = { 'theirs.cts': theirs, 'ours.cts': ours, 'ours.mts': ours, 'noble.mts': noble };
  const folder = project(files, 'jssha', 'sha3', '@types', '@noble', 'noble-hashes-2');
  compile(folder, Object.keys(files));
  const expected = JSON.parse(node(folder, 'theirs.cjs'));
  expect(JSON.parse(node(folder, 'ours.cjs'))).toEqual(expected);
  expect(JSON.parse(node(folder, 'ours.mjs'))).toEqual(expected);
});

test('no stand-in has a static block or a field with a variable key, whose names old webpacks do not follow', () => {
  const subpaths = ['jssha', 'sha3', 'noble', 'noble/sha3', 'js-sha3'];
  const { files } = bundle(subpaths.map((subpath) => `import('keccak-sponge/${subpath}');`).join(''));
  const own = files.filter((path) => path.startsWith('dist/'));
  expect(own.length).toBeGreaterThan(subpaths.length);
  expect(own.filter((path) => /^\s*(static \{|\[\w+\];)/m.test(readFileSync(path, 'utf8')))).toEqual([]);
});

test('require gives the classes themselves', () => {
  const script = (prefix: string) => `
    for (const [path, variant] of [['', 'SHA-256'], ['/sha1', 'SHA-1'], ['/dist/sha3', 'SHA3-256']]) {
      console.log(new (require('${prefix}jssha' + path))(variant, 'HEX').getHash('HEX'));
    }
    const sha3 = require('${prefix}sha3');
    for (const name of ['SHA3', 'Keccak', 'SHA3Hash', 'SHAKE', 'default']) console.log(sha3[name]().digest('hex'));`;
  expect(node(ROOT, '-e', script('keccak-sponge/'))).toBe(node(ROOT, '-e', script('')));
});

describe('a bundle holds only what its subpath needs', () => {
  // Each is found by a constant or a message that only its code has.
  const MARKS = {
    sha1: /1518500249/,
    sha256: /1116352408/,
    sha512: /0x428a2f98d728ae22/,
    keccak: /WebAssembly/,
  };

  test.each([
    ['/jssha', ['sha1', 'sha256', 'sha512', 'keccak'], ['@noble/hashes']],
    ['/jssha/sha1', ['sha1'], ['@noble/hashes']],
    ['/jssha/sha256', ['sha256'], ['@noble/hashes']],
    ['/jssha/sha512', ['sha512'], ['@noble/hashes']],
    ['/jssha/sha3', ['keccak'], []],
    ['/noble', ['keccak'], []],
    ['/noble/sha3', ['keccak'], []],
    ['/js-sha3', ['keccak'], []],
    ['/ethereum', ['keccak'], []],
    ['/strobe', ['keccak'], []],
    ['/merlin', ['keccak'], []],
    ['', ['keccak'], []],
  ])('keccak-sponge%s', (subpath, hashes, packages) => {
    const { code, files } = bundle(`import * as all from 'keccak-sponge${subpath}'; console.log(all);`);
    const found = Object.entries(MARKS).filter(([, mark]) => mark.test(code));
    expect(found.map(([name]) => name)).toEqual(hashes);
    const read = files.flatMap((path) => /node_modules\/((@.*?\/)?[^/]+)/.exec(path)?.[1] ?? []);
    expect([...new Set(read)]).toEqual(packages);
  });

  test.each(['sha1', 'sha256', 'sha512'] as const)('require of /jssha/%s brings in no Keccak', (name) => {
    const { code } = bundle(`console.log(require('keccak-sponge/jssha/${name}'));`);
    expect([MARKS[name].test(code), MARKS.keccak.test(code)]).toEqual([true, false]);
  });
});

test("totp-generator, with jssha resolved to the replacement, gives RFC 6238's codes", () => {
  // RFC 6238, appendix B. Each key is the digits 1234567890, repeated to the hash's length.
  const TEN_DIGITS = 'GEZDGNBVGY3TQOJQ';
  const keys = {
    'SHA-1': TEN_DIGITS.repeat(2),
    'SHA-256': `${TEN_DIGITS.repeat(3)}GEZA`,
    'SHA-512': `${TEN_DIGITS.repeat(6)}GEZDGNA`,
  };
  const codes = {
    59: ['94287082', '46119246', '90693936'],
    1111111109: ['07081804', '68084774', '25091201'],
    1111111111: ['14050471', '67062674', '99943326'],
    1234567890: ['89005924', '91819424', '93441116'],
    2000000000: ['69279037', '90698825', '38618901'],
    20000000000: ['65353130', '77737706', '47863826'],
  };
  const folder = project({
    'node_modules/jssha/package.json': '{ "name": "jssha" }',
    'node_modules/jssha/index.js': "module.exports = require('keccak-sponge/jssha');",
    'main.cjs': `
      const { TOTP } = require('totp-generator');
      const codesAt = (time) => Object.entries(${JSON.stringify(keys)}).map(
        ([algorithm, key]) => TOTP.generate(key, { algorithm, digits: 8, timestamp: 1000 * time }).otp);
      console.log(JSON.stringify(${JSON.stringify(Object.keys(codes))}.map(codesAt)));`,
  });
  // A copy, since from behind a link it would find the real jssha.
  cpSync(join(ROOT, 'node_modules/totp-generator'), join(folder, 'node_modules/totp-generator'), {
    recursive: true,
    dereference: true,
  });
  expect(JSON.parse(node(folder, 'main.cjs'))).toEqual(Object.values(codes));
});
