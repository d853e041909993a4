import { spongeError, wrongType } from '../core/bytes/errors';
import { isPlainObject, refuseExtraOptions } from '../core/bytes/options';
import type { MessageOptions } from './arbitraries';
import { checkEveryMessage, type MessageRun, startMessageRun } from './every-message';
import { meetings, slotsOf } from './labels';
import { Prober } from './prober';
import { type CheckOptions, failure, type Finding } from './run';
import { showBytes, showHex } from './show';
import { type Subject, subjectOf, threw } from './subject';

type Named = readonly [name: string, Subject<Uint8Array>];
type Output = readonly [name: string, hex: string];

/**
 * Throws if, on one input, the output of one of the named functions equals or starts the output of another. It also
 * sees what they give to this library's hashes, and builds two messages that meet, as under the labels `'a'` and `'ab'`.
 *
 * @example
 * checkSeparated({
 *   leaf: (data) => cshake128(data, 32, { customization: 'leaf' }),
 *   node: (data) => cshake128(data, 32, { customization: 'node' }),
 * });
 */
export function checkSeparated(
  functions: Readonly<Record<string, (data: Uint8Array) => Uint8Array | string>>,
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

  const slots = subjects.flatMap((named) => {
    const prober = new Prober(([data]) => named[1](() => data.slice()));
    return slotsOf(prober, run.limit).map((slot) => [named, slot] as const);
  });
  for (const [index, [first, a]] of slots.entries()) {
    for (const [second, b] of slots.slice(index).filter(([named]) => named !== first)) {
      for (const [left, right] of meetings(a, b))
        checkApart(run, [
          [first, left],
          [second, right],
        ]);
    }
  }
}

/** Throws if two functions overlap, each on a message of its own. To refuse such a message is a sound defence. */
function checkApart(run: MessageRun, calls: readonly (readonly [Named, Uint8Array])[]): void {
  const outputs = calls.flatMap(([[name, subject], data]): Output[] => {
    const outcome = subject(() => data.slice());
    return 'hex' in outcome ? [[name, outcome.hex]] : [];
  });
  const overlap = findOverlap(outputs);
  if (!overlap) return;
  const inputs = calls.map(([[name], data]) => [`input of ${name}`, showBytes(data)] as const);
  throw failure(run, {
    ...overlap,
    evidence: [...inputs, ...overlap.evidence],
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
