// Random sequences of calls, wrong ones too, on jssha and on its replacement. The arbitraries avoid only the
// differences that docs/migration.md lists, which test/compat/jssha-differences.test.ts covers.
import fc from 'fast-check';
import original from 'jssha';
import jsSHA from '../src/compat/jssha/index';
import sha1 from '../src/compat/jssha/sha1';
import sha256 from '../src/compat/jssha/sha256';
import sha3 from '../src/compat/jssha/sha3';
import sha512 from '../src/compat/jssha/sha512';
import { expectSame, NODE_NAMES, outcome } from '../test/compat/support';
import { onEveryBackend } from '../test/support/backends';

const FIXED = Object.keys(NODE_NAMES);
const SHA2 = FIXED.filter((name) => name.startsWith('SHA-'));
const EXTENDABLE = ['SHAKE', 'CSHAKE', 'KMAC'].flatMap((name) => [`${name}128`, `${name}256`]);
const KECCAK = [...FIXED.filter((name) => name.startsWith('SHA3')), ...EXTENDABLE];
const OUTPUTS = ['HEX', 'B64', 'BYTES', 'ARRAYBUFFER', 'UINT8ARRAY'];

const mostly = (usual: fc.Arbitrary<unknown>, odd: unknown[], weight = 12) =>
  fc.oneof({ arbitrary: usual, weight }, fc.constantFrom(...odd));
const seldom = (value: fc.Arbitrary<unknown>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, value);

const blockEdge = fc
  .tuple(fc.constantFrom(56, 64, 72, 104, 112, 128, 136, 144, 168), fc.integer({ min: -5, max: 1 }))
  .map(([size, offset]) => size + offset);
const bytes = fc
  .oneof(fc.nat(8), fc.nat(300), blockEdge)
  .chain((length) => fc.uint8Array({ minLength: length, maxLength: length }));
const spelled = (encoding: BufferEncoding) => bytes.map((data) => Buffer.from(data).toString(encoding));
const NOT_STRINGS = [null, undefined, [1, 2], Uint8Array.of(1, 2)];

const VALUES: Record<string, fc.Arbitrary<unknown>> = {
  TEXT: mostly(fc.string({ unit: 'binary', maxLength: 80, size: 'max' }), [...NOT_STRINGS, new String('ab')]),
  HEX: mostly(
    fc.oneof(
      spelled('hex'),
      spelled('hex').map((text) => text.toUpperCase()),
    ),
    [...NOT_STRINGS, 5, {}, 'a', 'g', '0g', '0x12', '-1', 'a\n'],
  ),
  B64: mostly(
    fc.oneof(
      spelled('base64'),
      spelled('base64').map((text) => text.replaceAll('=', '')),
    ),
    [...NOT_STRINGS, 5, 'QR', 'QQ=', 'QQ===', '=', 'Q=Q', 'QQ==QQ==', 'QQ\n', '-_', 'Q=-'],
    5,
  ),
  BYTES: mostly(spelled('latin1'), NOT_STRINGS),
  ARRAYBUFFER: fc.oneof(
    bytes.map((data) => data.buffer),
    bytes,
    bytes.map((data) => [...data]),
    bytes.map((data) => new Int8Array(data)),
  ),
  UINT8ARRAY: mostly(
    fc.oneof(
      bytes,
      bytes.map((data) => data.subarray(1)),
      bytes.map((data) => Buffer.from(data)),
      bytes.map((data) => [...data]),
      bytes.map((data) => new Uint16Array(data)),
    ),
    [null, undefined],
  ),
};

const inputFormat = mostly(fc.constantFrom('TEXT', ...OUTPUTS), ['hex', undefined], 25);
const valueIn = (format: unknown) => VALUES[format as string] ?? VALUES.TEXT;
const encoding = mostly(fc.constantFrom(undefined, 'UTF8', 'UTF16BE', 'UTF16LE'), ['utf8', '', null], 25);
const formatted = mostly(
  inputFormat.chain((format) => fc.record({ format: fc.constant(format), value: valueIn(format), encoding })),
  [{}, 'key', '', null],
);

function optionsFor(variant: string) {
  const takenBy = (names: RegExp, value: fc.Arbitrary<unknown>) =>
    names.test(variant) ? value : fc.constant(undefined);
  const options = fc.record({
    encoding,
    numRounds: seldom(mostly(fc.nat(4), [-1, 1.5, '2', NaN, Infinity, null], 4)),
    hmacKey: seldom(variant.includes('SHAKE') ? fc.constant({}) : formatted.filter(Boolean)),
    kmacKey: takenBy(/^KMAC/, formatted),
    customization: takenBy(/^(KMAC|CSHAKE)/, fc.option(formatted, { nil: undefined, freq: 3 })),
    funcName: takenBy(/^CSHAKE/, seldom(formatted)),
    unknown: fc.boolean(),
  });
  return mostly(options, [undefined, null, {}], 6);
}

const bits = mostly(
  fc.integer({ min: 1, max: 350 }).map((length) => 8 * length),
  [undefined, 0, 7, '16', 'x', Infinity],
);
const outputOptions = mostly(
  fc.record({
    outputLen: fc.option(bits, { nil: undefined }),
    shakeLen: seldom(bits),
    outputUpper: mostly(fc.constantFrom(undefined, true, false), [0, 1, 'yes']),
    b64Pad: mostly(fc.constantFrom(undefined, '=', '', '$&', '#='), [0, null]),
  }),
  [undefined, null],
);
const outputFormat = mostly(fc.constantFrom(...OUTPUTS), ['TEXT', undefined]);

function callsFor(format: unknown) {
  const getHash = fc.tuple(fc.constant('getHash'), outputFormat, outputOptions);
  const call = fc.oneof(
    { arbitrary: fc.tuple(fc.constant('update'), valueIn(format)), weight: 4 },
    { arbitrary: getHash, weight: 2 },
    fc.tuple(fc.constant('getHMAC'), outputFormat, outputOptions),
    inputFormat.chain((keyFormat) =>
      fc.tuple(
        fc.constant('setHMACKey'),
        valueIn(keyFormat),
        fc.constant(keyFormat),
        seldom(fc.record({ encoding })),
      ),
    ),
  );
  return fc
    .tuple(fc.array(call, { maxLength: 6 }), getHash)
    .map(([calls, last]): unknown[][] => [...calls, last]);
}

const sessions = (variants: string[]) =>
  fc.tuple(fc.constantFrom(...variants), inputFormat).chain(([variant, format]) =>
    fc.record({
      construction: fc.tuple(fc.constant(variant), fc.constant(format), optionsFor(variant)),
      calls: callsFor(format),
    }),
  );

function checkAgainst(Ours: any, Theirs: any, variants: string[], scale: number) {
  const numRuns = scale * fc.readConfigureGlobal().numRuns!;
  let digests = 0;
  fc.assert(
    fc.property(sessions(variants), ({ construction, calls }) => {
      let ours: any, theirs: any;
      expectSame(
        outcome(() => void (ours = new Ours(...construction))),
        outcome(() => void (theirs = new Theirs(...construction))),
      );
      for (const [method, ...args] of ours ? (calls as [string, ...unknown[]][]) : []) {
        const expected = outcome(() => theirs[method](...args), theirs);
        const actual = outcome(() => ours[method](...args), ours);
        // Here jssha fails inside itself, where we give the reason.
        if (method === 'getHMAC' && expected.name === 'TypeError') {
          expect(actual.message).toBe('Variant does not support HMAC');
        } else expectSame(actual, expected);
        if (expected.value !== undefined) digests++;
      }
    }),
    { numRuns },
  );
  // Agreement would mean little if most sessions ended in an error.
  expect(digests).toBeGreaterThan(numRuns / 3);
}

test('SHA-1 and SHA-2 agree with jssha', () => checkAgainst(jsSHA, original, [...SHA2, 'MD5'], 6));

onEveryBackend(() => {
  test('the Keccak variants agree with jssha', () => checkAgainst(jsSHA, original, KECCAK, 4));
});

test.each([
  ['sha1', sha1, ['SHA-1']],
  ['sha256', sha256, ['SHA-224', 'SHA-256']],
  ['sha512', sha512, ['SHA-384', 'SHA-512']],
  ['sha3', sha3, KECCAK],
])('/%s agrees with its original, and has no other variant', (name, Ours: any, variants) => {
  const Theirs = jest.requireActual<any>(`jssha/${name}`);
  checkAgainst(Ours, Theirs, variants, 1);
  for (const other of [...SHA2, ...KECCAK].filter((variant) => !variants.includes(variant))) {
    expect(() => new Theirs(other, 'HEX')).toThrow('Chosen SHA variant is not supported');
    expect(() => new Ours(other, 'HEX')).toThrow('Chosen SHA variant is not supported');
  }
});
