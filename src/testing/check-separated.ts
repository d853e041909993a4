import { spongeError, wrongType } from '../core/bytes/errors';
import { isPlainObject, refuseExtraOptions } from '../core/bytes/options';
import type { MessageOptions } from './arbitraries';
import { failure, type Finding, type Row, showBytes, showHex, threw } from './failure';
import { collidingMessages, messagePlaces } from './flaws/overlapping-labels';
import { type FunctionUnderTest, underTest } from './function-under-test';
import { checkMessages, startMessageRun } from './message-search';
import type { CheckOptions, Run } from './run';
import { Tracer } from './tracer';

type NamedFunction = readonly [name: string, call: FunctionUnderTest<Uint8Array>];
type Output = readonly [name: string, hex: string];

/**
 * Throws if the output of one of the named functions equals or starts the output of another. It gives them all
 * the same messages. Then it sees what they give to this library's hashes, and builds pairs of messages on
 * which two of them would hash the same bytes, as under the labels `'a'` and `'ab'`.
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
  const named = Object.entries(functions).map(([name, f]): NamedFunction => [
    name,
    underTest(run, name, f, (data: Uint8Array) => data.slice()),
  ]);
  if (named.length < 2) {
    throw spongeError('RANGE', run.caller, `functions must hold two or more, got ${named.length}`);
  }

  checkMessages(run, (data) => {
    const outputs: Output[] = [];
    for (const [name, call] of named) {
      const outcome = call(data);
      if ('thrown' in outcome) return threw(name, outcome.thrown);
      outputs.push([name, outcome.hex]);
    }
    return findOverlap(outputs);
  });

  const places = named.flatMap((owner) => {
    const [, call] = owner;
    return messagePlaces(new Tracer(([data]) => call(data)), run.limit).map((place) => ({ owner, place }));
  });
  for (const [index, a] of places.entries()) {
    for (const b of places.slice(index).filter(({ owner }) => owner !== a.owner)) {
      for (const messages of collidingMessages(a.place, b.place))
        checkPair(run, [a.owner, b.owner], messages);
    }
  }
}

/** Throws if the outputs of two functions overlap, each on its own message. A function may refuse that message. */
function checkPair(run: Run, pair: readonly NamedFunction[], messages: readonly Uint8Array[]): void {
  const outputs = pair.flatMap(([name, call], i): Output[] => {
    const outcome = call(messages[i]);
    return 'hex' in outcome ? [[name, outcome.hex]] : [];
  });
  const overlap = findOverlap(outputs);
  if (!overlap) return;
  throw failure(run, overlap, ...pair.map(([name], i): Row => [`input of ${name}`, showBytes(messages[i])]));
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
