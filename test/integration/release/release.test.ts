// The tarball of `npm run release`: its files, and their results on each machine that can run here.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileAddon } from '../../../scripts/build/compile';
import { TARGETS, zigCompiler } from '../../../scripts/build/targets';
import { scratchFolder } from '../../support/scratch';
import { ZIG } from '../installed';
import { compileToCommonJs, copyCheckout, createProject, install, TARBALL_NAME } from '../projects';
import { run } from '../run';
import { leafAnswer, libraryAnswers } from './answers';
import { type Digests, FILE, noise } from './cases';
import { MACHINES } from './machines';

const scratch = scratchFolder();
const [sources, project] = [scratch.path('sources'), scratch.path('project')];
const root = join(project, 'node_modules/keccak-sponge');
const addonOf = (target: string) => join(root, `dist/native/${target}.node`);

beforeAll(() => {
  copyCheckout(sources);
  run({ cwd: sources, env: { KECCAK_SPONGE_ZIG: ZIG } }, 'npm', 'run', 'release');
  install(createProject(project), join(sources, TARBALL_NAME));
});

describe('the files', () => {
  test('there is an addon for each target, and nothing for npm to run or compile', () => {
    const files = readdirSync(root, { recursive: true, encoding: 'utf8' });
    const native = files.filter((file) => /^dist\/native\/|\.(node|gyp)$/.test(file));
    expect(native.sort()).toEqual(TARGETS.map((target) => `dist/native/${target}.node`).sort());
    const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    expect(Object.keys(scripts).filter((name) => /^(pre|post)?install$/.test(name))).toEqual([]);
  });

  test.each(TARGETS)('%s is the same when built in another folder, with an empty cache', async (target) => {
    const { command, instructions } = zigCompiler(ZIG, target);
    const caches = ['GLOBAL', 'LOCAL'].map((kind) => `ZIG_${kind}_CACHE_DIR=${scratch.path('zig-cache')}`);
    await compileAddon(
      target,
      { command: ['env', ...caches, ...command], instructions },
      scratch.path('again'),
    );
    expect(readFileSync(scratch.path('again')).equals(readFileSync(addonOf(target)))).toBe(true);
  });

  test.each(['linux-x64', 'linux-arm64'])(
    '%s needs no C library, so it can serve glibc and musl',
    (target) => {
      const dynamic = run('.', 'readelf', '--dynamic', addonOf(target));
      expect(dynamic).toContain('(SYMTAB)');
      expect(dynamic).not.toMatch(/\((NEEDED|VERNEED|VERSYM)\)/);
    },
  );

  // Nothing here can run these two.
  test.each([
    ['darwin-x64', /X86_64 .* DYLIB/],
    // macOS on Arm runs no code without a signature.
    ['darwin-arm64', /ARM64 .* DYLIB .*LC_CODE_SIGNATURE/s],
  ])('%s is a library that exports the entry of Node-API', (target, headers) => {
    const dump = (part: string) => run('.', 'llvm-objdump', '--macho', part, addonOf(target));
    expect(dump('--private-headers')).toMatch(headers);
    expect(dump('--exports-trie')).toMatch(/ _napi_register_module_v1$/m);
  });
});

describe('the results', () => {
  let onBackend: Digests, onAccelerator: Digests;

  beforeAll(() => {
    const file = noise(FILE.size, 1);
    writeFileSync(join(project, FILE.name), file);
    compileToCommonJs(`${__dirname}/guest.ts`, join(project, 'guest.cjs'));
    onBackend = libraryAnswers(file);
    onAccelerator = { ...onBackend, digestFile: leafAnswer(file) };
  });

  test.each(Object.entries(MACHINES))('are right on %s', (_, machine) => {
    const { target, backend = 'wasm-simd', accelerators, isAutomatic, node } = machine;
    const digests =
      accelerators.length > 0
        ? Object.fromEntries(accelerators.map((name) => [name, onAccelerator]))
        : { [backend]: onBackend };
    const picked = isAutomatic ? accelerators[0] : undefined;
    expect(JSON.parse(node(project, 'guest.cjs'))).toEqual({ target, backend, picked, digests });
  });
});
