// Runs the seeded cases inside a runtime.
import * as k from 'keccak-sponge';
import { absorbStream } from 'keccak-sponge/stream';
import { absorbParallel, digestManyParallel } from 'keccak-sponge/threads';
import { textWays } from '../../../support/core/text-ways';
import { bytesOf, type Expected, histories, type History, texts } from './cases';
import { expectBytes } from './expect';

// project.ts puts these into each script.
declare const EXPECTED: Expected;

const TEXTS = texts().map((text) => [text, bytesOf(text)] as const);

/** Throws unless every history and every text gives what is expected. */
export async function checkAgainstModel(): Promise<void> {
  histories().forEach((history, index) =>
    expectBytes(`history ${index}`, replay(history), EXPECTED.histories[index]),
  );
  checkTexts();
  await checkTextsAsynchronously();
}

const MOVES: readonly ((s: k.Absorbing, piece: string | Uint8Array) => k.Absorbing)[] = [
  (s, piece) => k.absorb(s, piece),
  (s, piece) => k.absorbMany([s, s, s], ['a fork', piece, piece])[1],
  (s, piece) => k.importState(k.exportState(k.absorb(s, piece)), 'absorbing'),
  (s, piece) => [k.absorb(s, piece), k.absorb(s, 'a later fork')][0],
];

function replay({ algorithm, key, length, pieces, moves }: History): Uint8Array {
  const start = algorithm.start(k, key, length);
  const s = pieces.reduce((soFar, piece, index) => MOVES[moves[index] % MOVES.length](soFar, piece), start);
  if (moves[0] % 3 === 0) return k.digest(s, length);
  if (moves[0] % 3 === 1) return k.digestMany(s, ['', ''], length)[1];
  const [rest, first] = k.squeeze(k.pad(s), length >> 1);
  return k.concat(first, k.squeeze(rest, length - first.length)[1]);
}

// The expected digest shows that `bytes` encodes the text. Every other call must then give one result for both.
function checkTexts(): void {
  const ways = Object.entries(textWays(k));
  TEXTS.forEach(([text, bytes], index) => {
    for (const x of [text, bytes]) expectBytes(`text ${index}`, k.sha3_256(x), EXPECTED.texts[index]);
    for (const [way, call] of ways) {
      const [got, expected] = [call(text, bytes.length), call(bytes, bytes.length)];
      if (!k.equalBytes(got, expected)) expectBytes(`text ${index} by ${way}`, got, k.toHex(expected));
    }
  });
}

async function checkTextsAsynchronously(): Promise<void> {
  const [s, tree, all] = [k.sha3_256.sponge(), k.kt128.sponge(), TEXTS.map(([text]) => text)];
  // A megabyte of them makes a job for a worker.
  const digests = await digestManyParallel(s, [...all, ...all, ...all], 32, { threads: 2 });
  digests.forEach((digest, index) =>
    expectBytes(`text ${index} by digestManyParallel`, digest, EXPECTED.texts[index % all.length]),
  );
  const expected = k.toHex(k.kt128(k.concat(...TEXTS.map(([, bytes]) => bytes)), 32));
  expectBytes('texts by absorbStream', k.digest(await absorbStream(tree, all), 32), expected);
  expectBytes(
    'texts by absorbParallel',
    k.digest(await absorbParallel(tree, all, { threads: 2 }), 32),
    expected,
  );
}
