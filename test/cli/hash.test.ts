import { createHash, createHmac } from 'node:crypto';
import { devNull } from 'node:os';
import * as noble from 'noble-hashes-2/sha3-addons.js';
import { keccak_256 } from 'noble-hashes-2/sha3.js';
import { outputOf, startOf } from '../../src/cli/recipe';
import { catalogue } from '../../src/core/algorithms/catalogue';
import { absorb, absorbItem, toHex } from '../../src/index';
import * as reference from '../../src/reference/index';
import { ABC, expectFault, folderWith, sha3 } from './support';

const bytes = (text: string) => new TextEncoder().encode(text);
const abc = bytes('abc');
const long = new Uint8Array((4 << 20) + 5).map((_, i) => i % 251);
const folder = folderWith({ a: 'abc', empty: '', long, key: 'secret\n' });

test.each(catalogue())('$name gives what the reference model gives', (algorithm) => {
  const { name, length, takes, isFixed, isTuple } = algorithm;
  const all = { key: abc, customization: 'c', functionName: 'n', blockSize: 2, domain: 7 };
  const settings: any = Object.fromEntries(takes.map((setting) => [setting, all[setting]]));
  const recipe = { algorithm: name, settings, length };
  const [actual] = outputOf(
    recipe,
    (isTuple ? absorbItem : absorb)(startOf(recipe), 'hello'),
  ) as Uint8Array[];

  const model = (reference as any)[name.replace('hmac-', '').replace('sha3-', 'sha3_').replace('-', '')];
  const { key, ...options } = settings;
  const args = [
    key,
    isTuple ? ['hello'] : 'hello',
    !isFixed && length,
    Object.keys(options).length && options,
  ];
  const expected = name.startsWith('hmac')
    ? reference.hmac(model, key, 'hello')
    : model(...args.filter(Boolean));
  expect(toHex(actual)).toBe(toHex(expected));
});

test.each<[string, string | Uint8Array]>([
  ['-s abc', ABC],
  ['-x 0x616263 -512', sha3('abc', 512)],
  ['-a384 --string=abc', sha3('abc', 384)],
  ['-s -256 -224', sha3('-256', 224)],
  ['-s -cat', sha3('-cat')],
  ['--string -c', sha3('-c')],
  ['--string=', sha3('')],
  ['-s é', sha3('é')],
  ['-a Keccak_256 -s abc', keccak_256(abc)],
  ['-a shake256 -s abc', createHash('shake256', { outputLength: 64 }).update('abc').digest()],
  ['-a turboshake128 --domain 0x0b -l 9 -s abc', noble.turboshake128(abc, { D: 11, dkLen: 9 })],
  ['-a k12 --customization c -s abc', noble.kt128(abc, { personalization: bytes('c') })],
  ['-a cshake128 --function-name n -s abc', noble.cshake128(abc, { NISTfn: 'n', dkLen: 32 })],
  ['-a parallelhash128 --block-size 2 -s abc', noble.parallelhash128(abc, { blockLen: 2, dkLen: 32 })],
  ['-a tuplehash128 -s a -x 62 -s c', noble.tuplehash128(['a', 'b', 'c'].map(bytes), { dkLen: 32 })],
  ['-a kmac128 --key-file key -s abc', noble.kmac128(bytes('secret\n'), abc, { dkLen: 32 })],
  ['-a hmac-sha3-256 --key-env KEY -s abc', createHmac('sha3-256', 'clé').update('abc').digest()],
])('hash %s prints the digest alone', (args, digest) => {
  const stdout = `${typeof digest === 'string' ? digest : toHex(digest)}\n`;
  expect(folder.run(`hash ${args}`, { env: { KEY: 'clé' } })).toMatchObject({
    status: 0,
    stdout,
    stderr: '',
  });
});

test.each([
  ['hash', `${ABC}  -\n`],
  ['hash empty - a -t', `${sha3('')}  empty\n${ABC}  -\n${ABC}  a\n`],
  ['hash -bz a', `${ABC} *a\0`],
  ['hash -b256 a -- a', `${ABC} *a\n${ABC} *a\n`],
  ['hash a a -a 224 a a -t', `${sha3('abc', 224)}  a\n`.repeat(4)],
  ['hash --tag a', `SHA3-256 (a) = ${ABC}\n`],
  ['hash --base64 a', `${Buffer.from(ABC, 'hex').toString('base64')}  a\n`],
])('%s writes its form of line', (args, stdout) => {
  expect(folder.run(args, { input: 'abc' })).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('a long output is whole, raw and in base64', () => {
  const expected = createHash('shake128', { outputLength: 200_000 }).update('abc').digest();
  expect(folder.run('hash -a shake128 -l 200000 --raw a').bytes.equals(expected)).toBe(true);
  expect(folder.run('hash -a shake128 -l 200000 --base64 -s abc').stdout).toBe(
    `${expected.toString('base64')}\n`,
  );
});

test.each<[string, (data: Uint8Array) => Uint8Array]>([
  ['sha3-256', (data) => createHash('sha3-256').update(data).digest()],
  ['kt128', (data) => noble.kt128(data)],
  ['parallelhash128', (data) => noble.parallelhash128(data, { blockLen: 8192, dkLen: 32 })],
  ['tuplehash128', (data) => noble.tuplehash128([data], { dkLen: 32 })],
])('%s takes a short file, a long file and a pipe', (name, oracle) => {
  const [short, streamed] = [toHex(oracle(abc)), toHex(oracle(long))];
  const result = folder.run(`hash -j2 -a ${name} a long -`, { input: long });
  expect(result.stdout).toBe(`${short}  a\n${streamed}  long\n${streamed}  -\n`);
});

test.each([
  ['hash -300', '-224, -256, -384, -512'],
  ['hash -256 -512', 'twice'],
  ['hash -a sha256', 'did you mean sha3-256?'],
  ['hash -a turbo', 'turboshake128, turboshake256'],
  ['hash --constructor', "unknown option '--constructor'"],
  ['hash -b-z a', "unknown option '-b-z'"],
  ['hash -224b256 a', "'-224256' is no SHA-3 size"],
  ['hash -U a', "sha3sum's -U mode"],
  ['hash -a', '-a needs a value'],
  ['hash --tag=1', 'takes no value'],
  ['hash -l 32', 'fixed length'],
  ['hash -a shake128 -l 1e3', 'whole number'],
  ['hash -j 0', 'whole number'],
  ['hash -a turboshake128 --domain 128', 'from 1 to 127'],
  ['hash -a shake128 --customization=', 'takes no --customization'],
  ['hash --key-file key', 'takes no key'],
  ['hash -a kmac128', 'needs --key-file or --key-env'],
  ['hash -a kmac128 --key-file key --key-env BAD', 'not both'],
  ['hash -a kmac128 --key-env UNSET', 'unset or empty'],
  ['hash -a kmac128 --key-env EMPTY', 'unset or empty'],
  ['hash -a kmac128 --key-env BAD', 'U+FFFD'],
  ['hash -s \ufffd', 'U+FFFD'],
  ['hash -s a -s b', 'tuplehash256'],
  ['hash -s a a', 'not both'],
  ['hash -x abc', 'odd number of digits'],
  ['hash --raw --tag', 'do not go together'],
  ['hash -c --tag', "unknown option '--tag'"],
  ['list all', 'no arguments'],
  ['sum', "unknown command 'sum'"],
])('%s is wrong usage', (args, cause) => {
  expectFault(folder.run(args, { env: { EMPTY: '', BAD: 'a\ufffd' } }), 2, cause);
});

test('a key file that is missing or too long is an error', () => {
  expectFault(folder.run('hash -a kmac128 --key-file none a'), 1, 'no such file');
  expectFault(folder.run('hash -a kmac128 --key-file long a'), 1, 'over 1 MiB');
});

test('an empty key file is wrong usage, and the null device is the empty key', () => {
  const input = `KMAC128 (a) = ${toHex(reference.kmac128('', 'abc', 32))}\n`;
  for (const command of ['hash -a kmac128 --tag a', 'check']) {
    expectFault(
      folder.run(`${command} --key-file empty`, { input }),
      2,
      `is empty; for the empty key, name ${devNull}`,
    );
  }
  expectFault(folder.shell('ks hash -a hmac-sha3-256 --key-file <(false) a'), 2, 'is empty');
  expect(folder.run(`hash -a kmac128 --tag a --key-file ${devNull}`)).toMatchObject({
    stdout: input,
    stderr: '',
  });
  expect(folder.run(`check --key-file ${devNull}`, { input })).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['a', abc, 1],
  ['long', long, 7],
  ['a', abc, 3],
])('TupleHash of standard input takes the rest of the file %s', (name, contents, skipped) => {
  const stdout = `${toHex(noble.tuplehash128([contents.subarray(skipped)], { dkLen: 32 }))}  -\n`;
  const script = `{ dd bs=${skipped} count=1 &> /dev/null; ks hash -a tuplehash128; } < ${name}`;
  expect(folder.shell(script)).toMatchObject({ status: 0, stdout, stderr: '' });
});

test.each([
  ['linux', '8'],
  ['win32', 'undefined'],
])("on %s with eight cores, the size that the command gives Node's pool is %s", (platform, size) => {
  const preload = `
    Object.defineProperty(process, 'platform', { value: '${platform}' });
    require('node:os').availableParallelism = () => 8;
    if (require('node:worker_threads').isMainThread) process.on('exit', () => console.error(process.env.UV_THREADPOOL_SIZE));`;
  folder.write('host.cjs', preload);
  folder.write('longer', new Uint8Array(9 << 20));
  const result = folder.run('hash -a kt128 longer', { env: { NODE_OPTIONS: '-r ./host.cjs' } });
  expect(result).toMatchObject({ status: 0, stderr: `${size}\n` });
});

test('list shows the standard, length and options of each algorithm', () => {
  const { stdout } = folder.run('list');
  expect(stdout).toMatch(/^sha3-384 +FIPS 202 +48$/m);
  expect(stdout).toMatch(/^turboshake256 +RFC 9861 +any \(64\) +-l, --domain$/m);
});

test.each(['--help', 'hash --help', 'help check', 'dgst -help', 'list -h'])('%s shows examples', (args) => {
  expect(folder.run(args)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:\n {2}keccak-sponge /),
  });
});

test('--version shows the version of the package', () => {
  expect(folder.run('--version').stdout).toBe(
    `keccak-sponge ${jest.requireActual('../../package.json').version}\n`,
  );
});
