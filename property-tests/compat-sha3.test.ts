// Random sequences of calls, wrong ones too, on `sha3` and on its replacement. The arbitraries avoid only the
// differences that docs/migration.md lists, which test/compat/sha3.test.ts covers.
import fc from 'fast-check';
import * as original from 'sha3';
import * as replacement from '../src/compat/sha3/index';
import { anyText, expectSame, outcome } from '../test/compat/support';
import { onEveryBackend } from '../test/support/backends';

const ENCODINGS = [
  undefined,
  'utf8',
  'utf16le',
  'latin1',
  'binary',
  'ascii',
  'base64',
  'base64url',
  '',
  'none',
];

const bytes = fc
  .oneof(fc.nat(300), fc.constantFrom(0, 1, 71, 72, 103, 104, 135, 136, 143, 144, 167, 168))
  .chain((length) => fc.uint8Array({ minLength: length, maxLength: length }))
  .map((data) => Buffer.from(data));
const format = fc.constantFrom(...ENCODINGS, 'hex', 'HEX', null);

const update = fc.oneof(
  fc.tuple(bytes, format),
  fc.tuple(anyText, fc.constantFrom(...ENCODINGS, null)),
  fc.tuple(bytes, fc.constantFrom('hex', 'base64')).map(([data, to]) => [data.toString(to), to]),
  fc.tuple(fc.constantFrom<unknown>(undefined, null, 5, [1], {}, new ArrayBuffer(1), new Uint16Array(1))),
);
const digestOptions = fc.record(
  { buffer: fc.option(bytes), format, padding: fc.option(fc.nat(0x7f)) },
  { requiredKeys: [] },
);
const call = fc.oneof(
  { arbitrary: update.map((args) => ({ method: 'update', args })), weight: 4 },
  { arbitrary: fc.oneof(format, digestOptions).map((arg) => ({ method: 'digest', args: [arg] })), weight: 3 },
  fc.constant({ method: 'reset', args: [] }),
);

/** Each side gets its own copy of an output buffer. */
const copied = (arg: any) =>
  Buffer.isBuffer(arg?.buffer) ? { ...arg, buffer: Buffer.from(arg.buffer) } : arg;

function run(hasher: any, method: string, args: readonly unknown[], detached: boolean) {
  const own = args.map(copied);
  let isGivenBuffer = false;
  const result = outcome(() => {
    const value = hasher[method].apply(detached ? undefined : hasher, own);
    isGivenBuffer = value === own[0]?.buffer;
    return value;
  }, hasher);
  return { ...result, isGivenBuffer, filled: method === 'digest' && own[0]?.buffer?.toString('hex') };
}

onEveryBackend(() => {
  test.each(['SHA3', 'Keccak', 'SHA3Hash', 'SHAKE', 'default'])('%s agrees with its original', (name) => {
    const sizes = name === 'SHAKE' ? [128, 256] : [224, 256, 384, 512];
    const size = fc.oneof(
      { arbitrary: fc.constantFrom(undefined, ...sizes), weight: 6 },
      fc.constantFrom<unknown>(0, 128, 512, '256', null),
    );
    fc.assert(
      fc.property(
        size,
        fc.boolean(),
        fc.boolean(),
        fc.array(call, { maxLength: 8 }),
        (bits, withNew, detached, calls) => {
          const make = (module: any) => (withNew ? new module[name](bits) : module[name](bits));
          let ours: any, theirs: any;
          expectSame(
            outcome(() => void (ours = make(replacement))),
            outcome(() => void (theirs = make(original))),
          );
          for (const { method, args } of ours ? [...calls, { method: 'digest', args: [] }] : []) {
            expectSame(run(ours, method, args, detached), run(theirs, method, args, detached));
          }
        },
      ),
    );
  });
});
