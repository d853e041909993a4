// The built package in new processes, with its addon missing, damaged or replaced.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { checksumOf } from '../../../../src/core/backend/native/checksum';
import { expectedKt, noise } from '../../../support/async';
import { ADDON, AUTOMATIC_ACCELERATOR } from '../../../support/backends';
import { scratchFolder } from '../../../support/scratch';

const scratch = scratchFolder();
const addon = scratch.path(`dist/native/${process.platform}-${process.arch}.node`);
const KT = expectedKt(new Uint8Array(100_000));

function run(setUp = '', ...flags: string[]) {
  const script = `${setUp};
    const { kt128, toHex } = require('keccak-sponge');
    console.log(toHex(kt128(new Uint8Array(100000), 32)), require('keccak-sponge/backend').activeAccelerator());`;
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', script], {
    cwd: scratch.folder,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

const FALLBACK = { status: 0, stdout: `${KT} undefined\n`, stderr: '' };

(AUTOMATIC_ACCELERATOR ? describe : describe.skip)('the addon', () => {
  let whole: Buffer;
  const flipped = (share: number) =>
    whole.map((byte, at) => (at === Math.floor(share * (whole.length - 1)) ? byte ^ 0x10 : byte));

  beforeAll(() => {
    whole = readFileSync(ADDON);
    for (const name of ['package.json', 'dist']) cpSync(name, scratch.path(name), { recursive: true });
  });
  beforeEach(() => {
    rmSync(addon, { recursive: true, force: true });
    writeFileSync(addon, whole);
  });

  test('is used if it is whole', () => {
    expect(run()).toEqual({ ...FALLBACK, stdout: `${KT} ${AUTOMATIC_ACCELERATOR}\n` });
  });

  test.each<[string, () => void]>([
    ['missing', () => rmSync(addon)],
    ['a folder', () => (rmSync(addon), mkdirSync(addon))],
    ['empty', () => writeFileSync(addon, '')],
    ['cut short', () => writeFileSync(addon, whole.subarray(0, whole.length >> 2))],
    ['one zero longer', () => writeFileSync(addon, Buffer.concat([whole, Buffer.of(0)]))],
    ['zero after its first page', () => writeFileSync(addon, Buffer.from(whole).fill(0, 4096))],
    ['other bytes', () => writeFileSync(addon, noise(whole.length))],
    ['another program', () => writeFileSync(addon, readFileSync(process.execPath).subarray(0, whole.length))],
    ...[0, 0.2, 0.4, 0.6, 0.8, 1].map((share): [string, () => void] => [
      `changed in one bit, ${share} of the way through`,
      () => writeFileSync(addon, flipped(share)),
    ]),
  ])('is passed over in silence if it is %s', (_, damage) => {
    damage();
    expect(run()).toEqual(FALLBACK);
  });

  test.each([
    ['cannot load it', 'process.dlopen = () => { throw new Error("no") }'],
    ['has no way to', 'delete process.dlopen'],
    ['only says that it did', 'process.dlopen = () => {}'],
    ['is too old', 'delete process.getBuiltinModule'],
    ['has no addon of its own', 'Object.defineProperty(process, "arch", { value: "riscv64" })'],
  ])('is passed over in silence if the host %s', (_, setUp) => expect(run(setUp)).toEqual(FALLBACK));

  test('is loaded by the name that Windows needs for a long path', () => {
    const setUp = `
      const { dlopen } = process;
      require('node:path').toNamespacedPath = (path) => '//' + path;
      process.dlopen = (addon, path) => path.startsWith('///') && dlopen(addon, path)`;
    expect(run(setUp).stdout).toBe(`${KT} ${AUTOMATIC_ACCELERATOR}\n`);
  });

  test('is off with --no-addons', () => expect(run('', '--no-addons')).toEqual(FALLBACK));
});

test('the checksum sees a change to any one word, and two words that change places', () => {
  const words = new Int32Array(noise(4 * 50).buffer);
  const changed = [...words.keys()].flatMap((at) => [
    words.map((word, i) => (i === at ? word ^ (1 << (at % 32)) : word)),
    words.map((word, i) => (i === at ? words[(at + 1) % 50] : i === (at + 1) % 50 ? words[at] : word)),
  ]);
  expect(changed.map(checksumOf)).not.toContain(checksumOf(words));
});
