// A realm like React Native's Hermes, which has no `Symbol.asyncIterator`. Babel uses the key '@@asyncIterator' there.
import { runInNewContext } from 'node:vm';
import { expectedSha3 } from '../../support/async';
import { bundleOf } from '../../support/realm';

const WITHOUT_THE_SYMBOL = `Symbol = Object.assign((text) => Real(text), { for: Real.for, iterator: Real.iterator, toStringTag: Real.toStringTag })`;
const LIBRARY = bundleOf("export * from './index'; export * from './io/stream/index';");

const hashOf = (source: string): Promise<string> =>
  runInNewContext(
    `var Real = Symbol; ${WITHOUT_THE_SYMBOL}; ${LIBRARY};
    copy.absorbStream(copy.sha3_256.sponge(), ${source}).then((s) => copy.toHex(copy.digest(s)))`,
    { setTimeout },
  );

test.each([
  ['an array', `['a', 'bc']`],
  ['a generator', `(function* () { yield* ['a', 'bc']; })()`],
  ["Babel's async generator", `{ '@@asyncIterator': async function* () { yield* ['a', 'bc']; } }`],
])('%s is hashed', async (_, source) => {
  expect(await hashOf(source)).toBe(expectedSha3('abc'));
});

test('what is no source gets the usual error', async () => {
  await expect(hashOf('{ undefined: () => [][Symbol.iterator]() }')).rejects.toThrow('source must be');
});
