// What each bundler makes of the installed package, and whether `import` and `require` give one copy of it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync, type BuildOptions } from 'esbuild';
import loadWabt from 'wabt';
import { scratchFolder } from '../../support/scratch';
import { BUN, NEWEST_NODE } from '../installed';
import { ABC, createProject, ENTRIES, install, manifest, pack, PEERS } from '../projects';
import { allOutputOf, run } from '../run';

const scratch = scratchFolder();
const [project, deployed] = [scratch.path('project'), scratch.path('deployed')];

const REPORT = `console.log(k.toHex(k.sha3_256('abc')), b.activeBackend(), String(b.activeAccelerator()));`;

const IMPORTS = `
  import * as k from 'keccak-sponge';
  import * as b from 'keccak-sponge/backend';
  export * as inPlace from 'keccak-sponge/in-place';
  export * as stream from 'keccak-sponge/stream';
  export * as jssha from 'keccak-sponge/jssha/sha3';
  ${REPORT}`;

const PROGRAMS = {
  'sha3.mjs': "export { sha3_256 } from 'keccak-sponge';",
  'hex.mjs': "export { toHex } from 'keccak-sponge';",
  'simd-and-bigint.mjs': "export { digestMany, keccakP } from 'keccak-sponge';",
  'imports.mjs': IMPORTS,
  'threads.mjs': `export * as threads from 'keccak-sponge/threads'; ${IMPORTS}`,
  'requires.mjs': "import './requires.cjs';",
  'requires.cjs': `const k = require('keccak-sponge'), b = require('keccak-sponge/backend'); ${REPORT}`,
  'require-all.cjs': `module.exports = [${ENTRIES.map((entry) => `require('${entry}')`)}];`,
  // This prints the entries that differ. `require` of a stand-in gives its default export.
  'two-copies.mjs': `
    import required from './require-all.cjs';
    ${ENTRIES.map((entry, i) => `import * as entry${i} from '${entry}';`).join('\n')}
    const isSame = (imported, i) => required[i] === Reflect.get(imported, 'default') ||
      Object.keys(imported).every((name) => imported[name] === required[i][name]);
    const verdicts = [${ENTRIES.map((_, i) => `entry${i}`)}].map(isSame);
    console.log(JSON.stringify(${JSON.stringify(ENTRIES)}.filter((_, i) => !verdicts[i])));`,
};

beforeAll(() => {
  install(createProject(project), pack(scratch.path('sources')), ...PEERS, 'webpack@5.114.2');
  for (const [name, code] of Object.entries(PROGRAMS)) writeFileSync(join(project, name), code);
  mkdirSync(deployed);
});

/** Runs a bundle in a folder from which the package cannot be found. */
function runBundle(code: string, ...args: string[]) {
  writeFileSync(join(deployed, 'bundle.mjs'), code);
  return allOutputOf(deployed, process.execPath, ...(args.length > 0 ? args : ['bundle.mjs']));
}

async function hasSimd(code: string) {
  const wabt = await loadWabt();
  // A module is a list of bytes that starts with WebAssembly's magic number.
  const modules = (code.match(/\[0,97,115,109,[\d,]+\]/g) ?? []).map((list) =>
    Uint8Array.from(JSON.parse(list)),
  );
  return modules.some((bytes) => wabt.readWasm(bytes, {}).toText({}).includes('v128'));
}

const hasBigint = (code: string) => /\bBigInt\b|Big(Ui|I)nt64|\b\d+n\b/.test(code);
const gzippedSize = (code: string) => gzipSync(code, { level: 9 }).length;

describe.each(['esbuild', 'vite', 'webpack'])('%s', (bundler) => {
  const bundle = (program: string, platform = 'browser', ...flags: string[]) =>
    run(project, process.execPath, join(__dirname, '../bundle.js'), bundler, platform, program, ...flags);
  const smallest = (program: string) => bundle(program, 'browser', '--smallest');

  test('sha3_256 alone works, has no SIMD or bigint code, and takes at most 10,000 bytes', async () => {
    const [code, control] = [smallest('sha3.mjs'), bundle('simd-and-bigint.mjs')];
    expect([await hasSimd(control), hasBigint(control)]).toEqual([true, true]);
    expect([await hasSimd(code), hasBigint(code)]).toEqual([false, false]);
    expect(gzippedSize(code)).toBeLessThanOrEqual(10_000);
    const call =
      "import('./bundle.mjs').then((k) => console.log(Buffer.from(k.sha3_256('abc')).toString('hex')))";
    expect(runBundle(code, '--eval', call)).toBe(`${ABC}\n`);
  });

  // The core is one file, so a statement with a side effect would be in every bundle, even this one.
  test('toHex alone takes at most 1,500 bytes', () => {
    expect(gzippedSize(smallest('hex.mjs'))).toBeLessThanOrEqual(1500);
  });

  describe.each(['node', 'browser'])(
    'a bundle for %s has no addon and no path of this machine',
    (platform) => {
      test.each([
        ['imports.mjs', 0],
        ['requires.mjs', 0],
        // The workers' script is one string for all users. Its loader waits for a folder, which a bundle never sends.
        ['threads.mjs', 1],
      ])('%s', (program, loaders) => {
        const code = bundle(program, platform);
        expect([basename(scratch.folder), process.cwd()].filter((path) => code.includes(path))).toEqual([]);
        expect(code.match(/\bdlopen\b/g)?.length ?? 0).toBeLessThanOrEqual(loaders);
        expect(runBundle(code)).toBe(`${ABC} wasm-simd undefined\n`);
      });
    },
  );

  test('import and require give one copy', () => {
    expect(runBundle(bundle('two-copies.mjs', 'node'))).toBe('[]\n');
  });
});

// Deno is absent, since its `require` knows no condition by which it could be given an ES module.
test.each([
  ['this Node', [process.execPath]],
  ['the newest Node', [NEWEST_NODE]],
  ['Bun', [BUN, '--no-install']],
])('with no bundler, import and require give one copy in %s', (_, runtime) => {
  expect(allOutputOf(project, ...runtime, 'two-copies.mjs')).toBe('[]\n');
});

/** The files that esbuild reads for a module. Throws on an error or a warning. */
function filesReadFor(contents: string, options: BuildOptions) {
  const { metafile, warnings } = buildSync({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    format: 'esm',
    ...options,
    write: false,
    metafile: true,
  });
  expect(warnings).toEqual([]);
  return Object.keys(metafile.inputs);
}

test.each(["export * from 'keccak-sponge';", "require('keccak-sponge');"])(
  '%s loads no dependency',
  (code) => {
    // On the neutral platform, an import of one of Node's modules is an error.
    const files = filesReadFor(code, { platform: 'neutral' });
    expect(files.filter((path) => !path.startsWith('node_modules/keccak-sponge/'))).toEqual(['<stdin>']);
  },
);

test('every entry but /node bundles for a browser', () => {
  const code = ENTRIES.filter((entry) => !entry.endsWith('/node')).map((entry) => `import('${entry}');`);
  const external = Object.keys(manifest.peerDependencies);
  expect(() => filesReadFor(code.join(''), { platform: 'browser', external })).not.toThrow();
});
