import { refuseExtraOptions } from '../core/bytes/options';
import { watch } from './absorbed-by';
import type { MessageOptions } from './arbitraries';
import { checkEveryMessage, checkMessage, pattern, startMessageRun } from './every-message';
import { leafEdges, randomLongLengths } from './leaf-edges';
import type { CheckOptions, Finding } from './run';
import { showHex } from './show';
import { type Outcome, subjectOf, threw } from './subject';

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
  const subjects = [subjectOf(run, 'f', f), subjectOf(run, 'g', g)];

  const outcomesOf = (data: Uint8Array): Outcome[] => subjects.map((subject) => subject(() => data.slice()));
  checkEveryMessage(run, (data) => compare(outcomesOf(data)));

  const probe = pattern(Math.min(1, run.limit));
  const [, hashes] = watch(() => outcomesOf(probe));
  const lengths = hashes.length > 0 ? leafEdges(hashes, probe.length) : randomLongLengths(run);
  // Nobody asked for messages this long. So a function may refuse one, unless the other is a tree hash that takes it.
  const isTree = hashes.some(({ leafSize }) => leafSize !== undefined);
  const inspect = (data: Uint8Array): Finding | undefined => {
    const outcomes = outcomesOf(data);
    const refusals = outcomes.filter((outcome) => 'thrown' in outcome).length;
    return refusals > (isTree ? 1 : 0) ? undefined : compare(outcomes);
  };
  for (const [i, length] of lengths.entries()) {
    if (length <= run.limit) checkMessage(run, pattern(length), inspect, lengths[i - 1]);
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

// An abbreviated output may hide the place.
function firstDifference(left: string, right: string): number {
  let digit = 0;
  while (left[digit] === right[digit]) digit++;
  return Math.floor(digit / 2);
}
