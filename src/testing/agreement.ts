import { refuseExtraOptions } from '../errors/options';
import type { MessageOptions } from './arbitraries';
import { checkEveryMessage, startMessageRun } from './every-message';
import type { CheckOptions } from './run';
import { showHex } from './show';
import { subjectOf, threw } from './subject';

/**
 * Throws unless `f` and `g` give the same bytes: on every length from 0 to 340, and then on random messages.
 *
 * @example
 * checkAgreement(sha3_256, reference.sha3_256);
 */
export function checkAgreement(
  f: (data: Uint8Array) => Uint8Array,
  g: (data: Uint8Array) => Uint8Array,
  options?: CheckOptions & MessageOptions,
): void {
  refuseExtraOptions('checkAgreement', arguments, 3);
  const run = startMessageRun('checkAgreement', options);
  const subjects = [subjectOf(run, 'f', f), subjectOf(run, 'g', g)];

  checkEveryMessage(run, (data) => {
    const [left, right] = subjects.map((subject) => subject(() => data.slice()));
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
  });
}

// An abbreviated output may hide the place.
function firstDifference(left: string, right: string): number {
  let digit = 0;
  while (left[digit] === right[digit]) digit++;
  return Math.floor(digit / 2);
}
