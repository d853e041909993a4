// Who does the command's work: the addon, Node's pool or workers.
import { expectedKt, MIB, noise } from '../support/async';
import { AUTOMATIC_ACCELERATOR } from '../support/backends';
import { folderWith, sha3 } from './support';

const SPY = `
  const used = new Set(), { dlopen } = process;
  process.dlopen = (addon, path) => {
    dlopen(addon, path);
    used.add('addon');
    addon.exports = addon.exports.map((k) => ({ ...k, digestFile: (...args) => (used.add('pool'), k.digestFile(...args)) }));
  };
  process.on('worker', () => used.add('workers'));
  process.on('exit', () => require('node:worker_threads').isMainThread && console.error([...used].sort().join()));`;

const [long, medium] = [noise(9 * MIB + 1), noise(MIB)];
const folder = folderWith({ 'spy.cjs': SPY, long, medium, short: 'abc' });
const DIGESTS = {
  kt128: { long: expectedKt(long), medium: expectedKt(medium) },
  'sha3-256': { long: sha3(long), short: sha3('abc') },
} as any;

(AUTOMATIC_ACCELERATOR ? test : test.skip).each([
  ['a short file', 'sha3-256', 'short', 1, '', ''],
  ['two short files', 'sha3-256', 'short', 2, '', 'addon'],
  ['a long file', 'sha3-256', 'long', 1, '', 'addon'],
  ['as many long files as the kernel takes at once', 'sha3-256', 'long', 8, '', 'addon'],
  ['many more', 'sha3-256', 'long', 48, '', 'addon,workers'],
  ['a long tree', 'kt128', 'long', 1, '', 'addon,pool'],
  ['many long trees', 'kt128', 'long', 8, '', 'addon,pool'],
  ['too few short trees to pay for workers', 'kt128', 'medium', 80, '', 'addon'],
  ['as many with no addons', 'kt128', 'medium', 80, '--no-addons', 'workers'],
])('%s', (_, algorithm, name, count, flag, used) => {
  const args = ['hash', '-j2', '-a', algorithm, ...new Array(count).fill(name)];
  const { status, stdout, stderr } = folder.run(args, { env: { NODE_OPTIONS: `-r ./spy.cjs ${flag}` } });
  expect([status, stderr]).toEqual([0, `${used}\n`]);
  expect(stdout.match(/[\da-f]{64}/g)).toEqual(new Array(count).fill(DIGESTS[algorithm][name]));
});
