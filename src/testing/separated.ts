import { isPlainObject, refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';
import type { MessageOptions } from './arbitraries';
import { checkEveryMessage, startMessageRun } from './every-message';
import type { CheckOptions, Finding } from './run';
import { showHex } from './show';
import { subjectOf, threw } from './subject';

type Output = readonly [name: string, hex: string];

/**
 * Throws if, on one input, the output of one of the named functions equals or starts the output of another.
 *
 * @example
 * checkSeparated({
 *   leaf: (data) => cshake128(data, 32, { customization: 'leaf' }),
 *   node: (data) => cshake128(data, 32, { customization: 'node' }),
 * });
 */
export function checkSeparated(
  functions: Readonly<Record<string, (data: Uint8Array) => Uint8Array>>,
  options?: CheckOptions & MessageOptions,
): void {
  refuseExtraOptions('checkSeparated', arguments, 2);
  const run = startMessageRun('checkSeparated', options);
  if (!isPlainObject(functions)) throw wrongType(run.caller, 'functions', 'a plain object', functions);
  const subjects = Object.entries(functions).map(([name, f]) => [name, subjectOf(run, name, f)] as const);
  if (subjects.length < 2) {
    throw spongeError('RANGE', run.caller, `functions must hold two or more, got ${subjects.length}`);
  }

  checkEveryMessage(run, (data) => {
    const outputs: Output[] = [];
    for (const [name, subject] of subjects) {
      const outcome = subject(() => data.slice());
      if ('thrown' in outcome) return threw(name, outcome.thrown);
      outputs.push([name, outcome.hex]);
    }
    return findOverlap(outputs);
  });
}

function findOverlap(outputs: readonly Output[]): Finding | undefined {
  for (const [name, hex] of outputs) {
    const match = outputs.find(([otherName, otherHex]) => otherName !== name && otherHex.startsWith(hex));
    if (!match) continue;
    const [otherName, otherHex] = match;
    return {
      problem: `the output of ${name} ${hex === otherHex ? 'equals' : 'starts'} that of ${otherName}`,
      evidence: [
        [name, showHex(hex)],
        [otherName, showHex(otherHex)],
      ],
    };
  }
  return undefined;
}
