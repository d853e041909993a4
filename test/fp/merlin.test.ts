import { pipe } from 'fp-ts/lib/function.js';
import * as S from 'fp-ts/lib/State.js';
import * as M from '../../src/fp/merlin';
import * as reference from '../../src/reference';
import * as merlin from '../../src/strobe/merlin';
import { type Code, refuses, untyped } from '../support/core/refusals';
import { noise } from '../support/core/samples';

const ORDER = 2n ** 127n - 1n;

test('it has all that /merlin has', () => expect(Object.keys(M).sort()).toEqual(Object.keys(merlin).sort()));

test("a protocol in State gives the reference model's outputs, whatever later happens to its buffers", () => {
  const [label, data, entropy] = [noise(3), noise(40), noise(32)];
  const model = reference.merlin;
  const said = model.appendU64(model.append(model.start('test'), label, data), label, 7);
  const [g, bytes] = model.random(model.rng(said, { witnesses: [[label, data]], entropy }), 8);
  const [asked, c] = model.challenge(said, label, 8);
  const expected = [
    undefined,
    undefined,
    [bytes, model.randomScalar(g, ORDER)[1]],
    c,
    model.challengeScalar(asked, label, ORDER)[1],
  ];

  const nonces = S.sequenceArray<M.TranscriptRng, unknown>([M.random(8), M.randomScalar(ORDER)]);
  const protocol = S.sequenceArray<M.Transcript, unknown>([
    M.append(label, data),
    M.appendU64(label, 7),
    pipe(
      M.rng({ witnesses: [[label, data]], entropy }),
      S.map((g) => nonces(g)[0]),
    ),
    M.challenge(label, 8),
    M.challengeScalar(label, ORDER),
  ]);
  for (const buffer of [label, data, entropy]) buffer.fill(0);
  expect(protocol(M.start('test'))[0]).toEqual(expected);
  expect(protocol(M.start('test'))[0]).toEqual(expected);
});

test.each<[Code, keyof typeof M, unknown[]]>([
  ['INPUT', 'append', [1, 'data']],
  ['OPTION', 'append', [M.start(''), 'label', 'data']],
  ['RANGE', 'appendU64', ['label', -1]],
  ['INPUT', 'challenge', ['label']],
  ['INPUT', 'challengeScalar', ['label', 7]],
  ['RANGE', 'rng', [{ witnesses: [], entropy: noise(16) }]],
  ['RANGE', 'random', [-1]],
  ['RANGE', 'randomScalar', [0n]],
])('ERR_SPONGE_%s comes from %s before there is a transcript', (kind, name, args) => {
  refuses(() => untyped(M[name])(...args), kind, `${name}:`);
});
