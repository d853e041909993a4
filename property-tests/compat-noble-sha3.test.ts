// Random sequences of calls, wrong ones too, on three versions of noble and on its replacements. The arbitraries avoid
// only the differences that docs/migration.md lists, which test/compat/noble-sha3.test.ts covers.
import * as v18 from '@noble/hashes/sha3';
import fc from 'fast-check';
import * as v13 from 'noble-hashes-1.3/sha3';
import * as newest from 'noble-hashes-2/sha3.js';
import { toNoble } from '../src/compat/noble/index';
import * as ours from '../src/compat/noble/sha3/index';
import { shake128, shake256 } from '../src/index';
import { agree, anyText, edgyBytes, outcome, unworded, weighted } from '../test/compat/support';
import { hex, noise } from '../test/support/core/samples';

type Call = readonly [method: string, argument?: unknown];

const NOT_BYTES = fc.constantFrom<unknown>(
  undefined,
  null,
  5,
  [1],
  {},
  new ArrayBuffer(1),
  new Uint16Array(1),
);
const NOT_LENGTHS = fc.constantFrom<unknown>(-1, 1.5, '8', NaN, null);
const sizes = fc.oneof(fc.nat(5), fc.nat(400), fc.constantFrom(135, 136, 137, 167, 168, 169));
const goodOptions = fc.option(fc.record({ dkLen: sizes }, { requiredKeys: [] }), { nil: undefined });
const options = weighted<unknown>([9, goodOptions], [1, fc.record({ dkLen: NOT_LENGTHS })]);

const calling = (method: string, argument: fc.Arbitrary<unknown> = fc.constant(undefined)) =>
  argument.map((value): Call => [method, value]);

/** Input, and then anything. */
function histories(input: fc.Arbitrary<unknown>, hasXof = true) {
  const first = weighted([5, calling('update', input)], [1, calling('clone')]);
  const later = weighted(
    [2, calling('update', input)],
    [hasXof ? 6 : 0, fc.oneof(calling('xof', sizes), calling('xofInto', sizes))],
    [hasXof ? 1 : 0, calling('xof', NOT_LENGTHS)],
    [1, calling('digestInto', fc.constantFrom(0, 0, -1))],
    [3, fc.oneof(calling('clone'), calling('_cloneInto'))],
    [1, fc.oneof(calling('digest'), calling('destroy'))],
  );
  return fc
    .tuple(fc.array(first, { maxLength: 20, size: 'max' }), fc.array(later))
    .map((parts) => parts.flat());
}

/** What each call gives. A history goes on with each clone, and at its end digests all that were left behind. */
function play(start: () => any, calls: readonly Call[]) {
  let hash: any;
  const started = outcome(() => void (hash = start()));
  if (!hash) return [started];
  const left: any[] = [];
  const into = (method: string, size: number) => {
    const output = new Uint8Array(Math.max(0, size)).fill(0xff);
    hash[method](output);
    return output;
  };
  const step = ([method, argument]: Call) => {
    if (method === 'xofInto') return into(method, argument as number);
    if (method === 'digestInto') return into(method, hash.outputLen + (argument as number));
    if (method !== 'clone' && method !== '_cloneInto') return hash[method](argument);
    left.push(hash);
    hash = method === 'clone' ? hash.clone() : hash._cloneInto(start().update(noise(3)));
  };
  const results = calls.map((call) => outcome(() => step(call), hash));
  return [...results, ...[hash, ...left].map((each) => outcome(() => each.digest()))];
}

describe.each([
  ['1.3', v13],
  ['1.8', v18],
  ['the newest', newest],
])('/noble/sha3 agrees with %s', (_, original: any) => {
  const isNewest = original === newest;
  const pair = [ours, original];
  // The errors are worded as in the newest, which takes no text.
  const seen = (results: ReturnType<typeof play>) => (isNewest ? results : results.map(unworded));
  const input = weighted<unknown>(
    [8, edgyBytes],
    [2, edgyBytes.map((bytes) => Buffer.from(bytes))],
    [isNewest ? 0 : 3, anyText],
    [1, NOT_BYTES],
  );
  const names = Object.keys(original).filter((name) => original[name].create);
  const [fixed, shakes] = [false, true].map((is) => names.filter((name) => name.startsWith('shake') === is));

  agree(
    'in one call',
    fc.tuple(fc.constantFrom(...names), input, options),
    (m, [name, data, opts]) => seen([outcome(() => m[name](data, opts))]),
    pair,
  );

  agree(
    'on a hash of fixed length',
    fc.tuple(fc.constantFrom(...fixed), histories(input, !isNewest)),
    // The newest checks in another order here than in its own `Keccak`.
    (m, [name, calls]) => play(() => m[name].create(), calls).map(unworded),
    pair,
  );

  agree(
    'on SHAKE',
    fc.tuple(fc.constantFrom(...shakes), options, histories(input)),
    (m, [name, opts, calls]) => seen(play(() => m[name].create(opts), calls)),
    pair,
  );

  const rates = fc.oneof(fc.integer({ min: 20, max: 201 }), fc.constantFrom(0, 7, 72, 136, 137, 168));
  agree(
    'on any Keccak',
    fc.tuple(
      fc.tuple(rates, fc.nat(255), sizes, fc.boolean(), fc.integer({ min: 1, max: 24 })),
      histories(input),
    ),
    (m, [args, calls]) => seen(play(() => new m.Keccak(...args), calls)),
    pair,
  );

  agree(
    'on keccakP, at any offset',
    fc.tuple(fc.nat(), fc.nat(3), fc.option(fc.integer({ min: 1, max: 24 }), { nil: undefined })),
    (m, [seed, offset, rounds]) => {
      const bytes = noise(216, seed);
      m.keccakP(new Uint32Array(bytes.buffer, 4 * offset, 50), rounds);
      return hex(bytes);
    },
    pair,
  );
});

agree(
  "toNoble's SHAKE agrees with the newest",
  fc.tuple(fc.constantFrom('shake128', 'shake256'), goodOptions, edgyBytes, histories(edgyBytes)),
  (m, [name, opts, data, calls]) => [
    hex(m[name](data, opts)),
    play(() => m[name].create(opts), calls).map(unworded),
  ],
  [{ shake128: toNoble(shake128), shake256: toNoble(shake256) }, newest],
);
