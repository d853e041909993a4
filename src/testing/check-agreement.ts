import { refuseExtraOptions } from '../core/bytes/options';
import { recordHashes } from './absorbed-by';
import type { MessageOptions } from './arbitraries';
import { type Finding, showHex, threw } from './failure';
import { pattern } from './fields';
import { leafEdgeLengths, randomLongLengths } from './flaws/block-and-leaf-edges';
import { type Outcome, underTest } from './function-under-test';
import { checkMessage, checkMessages, startMessageRun } from './message-search';
import type { CheckOptions } from './run';

/**
 * Throws unless `f` and `g` give the same bytes: on every length from 0 to 340, on random messages, and on some that
 * pass a tree's first leaf.
 *
 * @example
 * checkAgreement(sha3_256, reference.sha3_256);
 */
export function checkAgreement(
  f: (data: Uint8Array) => Uint8Array | string,
  g: (data: Uint8Array) => Uint8Array | string,
  options?: CheckOptions & MessageOptions,
): void {
  refuseExtraOptions('checkAgreement', arguments, 3);
  const run = startMessageRun('checkAgreement', options);
  const functions = Object.entries({ f, g }).map(([name, each]) =>
    underTest(run, name, each, (data: Uint8Array) => data.slice()),
  );
  const outcomesOf = (data: Uint8Array): Outcome[] => functions.map((call) => call(data));
  checkMessages(run, (data) => compare(outcomesOf(data)));

  // One short message shows which hashes the functions use, and so where their leaves end.
  const short = pattern(Math.min(1, run.limit));
  const [, hashes] = recordHashes(() => outcomesOf(short));
  const lengths = hashes.length > 0 ? leafEdgeLengths(hashes, short.length) : randomLongLengths(run);
  // The user did not ask for such long messages, so a function may throw on one. But a tree hash is meant for
  // them: there, either both functions throw or neither does.
  const isTree = hashes.some(({ leafSize }) => leafSize !== undefined);
  const testLong = (data: Uint8Array): Finding | undefined => {
    const outcomes = outcomesOf(data);
    const refusals = outcomes.filter((outcome) => 'thrown' in outcome).length;
    return refusals > (isTree ? 1 : 0) ? undefined : compare(outcomes);
  };
  for (const [i, length] of lengths.entries()) {
    if (length <= run.limit) checkMessage(run, pattern(length), testLong, lengths[i - 1]);
  }
}

function compare([left, right]: readonly Outcome[]): Finding | undefined {
  if ('thrown' in left) return threw('f', left.thrown);
  if ('thrown' in right) return threw('g', right.thrown);
  if (left.hex === right.hex) return undefined;
  return {
    problem: 'f and g give different bytes',
    evidence: [
      ['f', showHex(left.hex)],
      ['g', showHex(right.hex)],
      ['differ at', `byte ${firstDifference(left.hex, right.hex)}`],
    ],
  };
}

// A failure names the first byte that differs, because long outputs are shown abbreviated.
function firstDifference(left: string, right: string): number {
  let digit = 0;
  while (left[digit] === right[digit]) digit++;
  return Math.floor(digit / 2);
}
