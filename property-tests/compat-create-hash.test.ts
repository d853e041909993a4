// Random sequences of calls, wrong ones too, on Node's `createHash` and on its replacement. The arbitraries avoid only
// the differences that docs/migration.md lists, which test/compat/create-hash.test.ts covers.
import { createHash as original } from 'node:crypto';
import fc from 'fast-check';
import { createHash as ours } from '../src/io/node/index';
import { agree, anyText, edgyBytes, outcome, weighted } from '../test/compat/support';
import { bytesWith, hex } from '../test/support/core/samples';

type Call = readonly [method: string, args: readonly unknown[]];

const NAMES = ['sha3-224', 'sha3-256', 'SHA3-384', 'RSA-SHA3-512', 'id-rsassa-pkcs1-v1_5-with-sha3-256'];
const ENCODINGS = [
  undefined,
  'utf8',
  'UTF-8',
  'utf16le',
  'latin1',
  'binary',
  'ascii',
  'buffer',
  'none',
  null,
  5,
];

const bytes = weighted([9, edgyBytes], [1, bytesWith(fc.integer({ min: 900, max: 5000 }))]);
const goodInput = fc.oneof(
  fc.tuple(bytes),
  fc.tuple(bytes.map((each) => Buffer.from(each))),
  fc.tuple(anyText, fc.constantFrom(undefined, 'utf8', 'utf16le', 'latin1')),
  fc
    .tuple(bytes, fc.constantFrom<any>('hex', 'HEX', 'base64', 'base64url'))
    .map(([data, to]) => [Buffer.from(data).toString(to), to]),
);
const input = weighted<readonly unknown[]>(
  [12, goodInput],
  [3, fc.tuple(anyText, fc.constantFrom(...ENCODINGS))],
  [2, bytes.map((each) => [new DataView(each.buffer), 'hex'])],
  [1, bytes.map((each) => [Uint32Array.from(each)])],
  [1, fc.constantFrom([], [null], [5], [[1]], [{}], [new ArrayBuffer(1)], ['abc', 'hex'])],
);

const BAD_LENGTHS = fc.constantFrom<unknown>(-1, 1.5, '32', null, 2 ** 32);
const withLength = (usual: fc.Arbitrary<unknown>) =>
  fc.record({ outputLength: weighted([12, usual], [1, BAD_LENGTHS]) });
// Later versions of Node warn of SHAKE with no length.
const optionsOf = (name: string): fc.Arbitrary<unknown> =>
  /shake/i.test(name)
    ? withLength(fc.nat(400))
    : weighted<unknown>(
        [9, fc.constantFrom(undefined, null, {})],
        [1, withLength(fc.constantFrom(28, 32, 48))],
      );

const names = fc.constantFrom(...NAMES, 'shake128', 'SHAKE256', 'SHAKE-128');

/** What a call did. Of an error, Node promises the class and the code. */
function coded(call: () => unknown, self?: unknown) {
  return outcome(() => {
    try {
      return call();
    } catch (error: any) {
      return `${error.name} ${error.code}`;
    }
  }, self);
}

function callsOf(name: string): fc.Arbitrary<Call[]> {
  const calling = (method: string, args: fc.Arbitrary<readonly unknown[]>) =>
    args.map((each): Call => [method, each]);
  const call = weighted(
    [24, calling('update', input)],
    [3, calling('copy', fc.tuple(optionsOf(name)))],
    [
      1,
      calling(
        'digest',
        fc.tuple(fc.constantFrom(...ENCODINGS.slice(4), 'hex', 'HEX', 'base64', 'base64url')),
      ),
    ],
  );
  return fc.array(call, { maxLength: 40, size: 'max' });
}

agree(
  'a sequence of calls gives what it does in Node',
  names.chain((name) => fc.tuple(fc.constant(name), optionsOf(name), callsOf(name))),
  (create, [name, options, calls]) => {
    const all: any[] = [];
    const started = coded(() => void all.unshift(create(name, options)));
    const step = ([method, args]: Call) =>
      method === 'copy' ? void all.unshift(all[0].copy(...args)) : all[0][method](...args);
    const results = all.length === 0 ? [] : calls.map((call) => coded(() => step(call), all[0]));
    return [started, ...results, ...all.map((hash) => coded(() => hash.digest('hex')))];
  },
  [ours, original],
);

agree(
  'writes and updates mix, and the stream and `digest` each give the digest',
  fc.tuple(fc.constantFrom(...NAMES), fc.array(fc.tuple(fc.constantFrom('write', 'update'), goodInput))),
  (create, [name, calls]) => {
    const hash = create(name, { highWaterMark: 1 << 20 });
    for (const [method, args] of calls) hash[method](...args);
    hash.end();
    return [hex(hash.read()), hash.digest('hex')];
  },
  [ours, original],
);
