// Random sequences of calls, wrong ones too, on two versions of js-sha3 and on its replacement. The arbitraries avoid
// only the differences that docs/migration.md lists, which test/compat/js-sha3.test.ts covers.
import fc from 'fast-check';
import newest from 'js-sha3';
import oldest from 'js-sha3-0.8';
import ours from '../src/compat/js-sha3/index';
import { agree, edgyBytes, outcome, weighted } from '../test/compat/support';
import { bytesWith } from '../test/support/core/samples';

type Call = readonly [method: string, argument?: unknown];

const inAnyForm = (bytes: fc.Arbitrary<Uint8Array>) =>
  fc.oneof(
    bytes,
    bytes.map((each) => Buffer.from(each)),
    bytes.map((each) => Array.from(each)),
    bytes.map((each) => each.buffer),
    bytes.map((each) => Uint16Array.from(each)),
  );

// js-sha3 is wrong where the last character of all lies across the end of a block.
const text = fc.string({ unit: 'binary', maxLength: 60, size: 'max' }).map((start) => `${start}.`);
const NOT_INPUT = fc.constantFrom<unknown>(undefined, null, 5, true, {}, { length: 1 }, new String('a'));
const message = weighted<unknown>([12, inAnyForm(edgyBytes)], [6, text], [1, NOT_INPUT]);

// 0.8 is wrong on a string that fills its block, and takes an empty array for one that is not empty.
const short = fc.oneof(inAnyForm(bytesWith(fc.integer({ min: 1, max: 50 }))), fc.string({ maxLength: 9 }));
const string = weighted<unknown>([20, short], [1, fc.constantFrom<unknown>(5, {})]);

// `arrayBuffer` is wrong past the first block in a last word that is not whole, and 0.8 on any second reading there.
const bytesOut = (longest: number) =>
  fc.oneof(
    fc.nat(135),
    fc.nat(longest >> 2).map((words) => 4 * words),
  );

function settingsOf(name: string, longest: number): fc.Arbitrary<unknown[]> {
  const isBound = /^(kmac|tuplehash|parallelhash)_?\d/.test(name);
  const whole = bytesOut(longest).map((bytes) => 8 * bytes);
  const bits = weighted<unknown>([8, whole], [1, whole.map(String)], [isBound ? 0 : 1, fc.nat(1000)]);
  const blockSize = weighted<unknown>(
    [9, fc.integer({ min: 1, max: 300 })],
    [1, fc.constantFrom(0, 1.5, '8')],
  );
  if (name.startsWith('shake')) return fc.tuple(bits);
  if (name.startsWith('cshake')) return fc.tuple(bits, string, string);
  if (name.startsWith('kmac')) return fc.tuple(string, bits, string);
  if (name.startsWith('tuplehash')) return fc.tuple(bits, string);
  return name.startsWith('parallelhash') ? fc.tuple(blockSize, bits, string) : fc.tuple();
}

const OUTPUTS = ['hex', 'array', 'digest', 'arrayBuffer', 'buffer'];

function callsOf(name: string, readings: number): fc.Arbitrary<Call[]> {
  const calling = (method: string, argument: fc.Arbitrary<unknown>) =>
    argument.map((each): Call => [method, each]);
  const inChunks = edgyBytes.map((bytes): Call[] => [
    ['beginInput', bytes.length + 2],
    ['updateChunk', bytes],
    ['updateChunk', 'é'],
  ]);
  const stray = fc.oneof(
    calling('beginInput', fc.constantFrom(0, 3, -1, 0.5)),
    calling('updateChunk', message),
  );
  const isTuple = Number(name.startsWith('tuplehash'));
  const input = weighted(
    [12, fc.tuple(calling('update', message))],
    [6 * isTuple, inChunks],
    // js-sha3 puts a string among the digests of ParallelHash's leaves.
    [name.startsWith('parallelhash') ? 0 : 2, fc.tuple(calling('encodeString', message))],
    [isTuple, fc.tuple(stray) as fc.Arbitrary<Call[]>],
  );
  const reading = fc.constantFrom(...OUTPUTS, 'toString', 'finalize').map((method): Call => [method]);
  return fc
    .tuple(
      fc.array(input, { maxLength: 20, size: 'max' }),
      fc.array(reading, { minLength: 1, maxLength: readings }),
      fc.array(input, { maxLength: 1 }),
    )
    .map(([before, read, after]) => [...before.flat(), ...read, ...after.flat()]);
}

describe.each([
  ['0.8', oldest],
  ['the newest', newest],
])('/js-sha3 agrees with %s', (_, original: object) => {
  const families = ['keccak', 'sha3', 'shake', 'cshake', 'kmac', 'tuplehash', 'parallelhash'];
  const namesIn = (family: string) => Object.keys(original).filter((name) => name.startsWith(family));

  describe.each(families.filter((family) => namesIn(family).length > 0))('on %s', (family) => {
    const names = fc.constantFrom(...namesIn(family));
    const data = family === 'tuplehash' ? weighted<unknown>([9, fc.array(message)], [1, message]) : message;

    agree(
      'in one call',
      names.chain((name) =>
        fc.tuple(fc.constant(name), fc.constantFrom(...OUTPUTS, 'update', ''), data, settingsOf(name, 400)),
      ),
      (m, [name, form, input, settings]) => {
        const args = family === 'kmac' ? [settings[0], input, ...settings.slice(1)] : [input, ...settings];
        const result = outcome(() =>
          form === 'update' ? `${m[name].update(...args)}` : (m[name][form] ?? m[name])(...args),
        );
        // With two bad arguments, either may be named.
        return result.type === 'throw' ? result.name : result;
      },
      [ours, original],
    );

    // 0.8 gives KMAC's output only once.
    const [longest, readings] = original === newest ? [400, 3] : [132, family === 'kmac' ? 1 : 3];
    agree(
      'in a sequence of calls',
      names.chain((name) => fc.tuple(fc.constant(name), settingsOf(name, longest), callsOf(name, readings))),
      (m, [name, settings, calls]) => {
        let hash: any;
        const started = outcome(() => void (hash = m[name].create(...settings)));
        return hash
          ? calls.map(([method, argument]) => outcome(() => hash[method](argument), hash))
          : started;
      },
      [ours, original],
    );
  });
});
