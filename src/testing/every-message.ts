// The search that `checkAgreement` and `checkSeparated` share.
import { readOptions } from '../errors/options';
import { type Lengths, lengthsOf, messagesOf } from './arbitraries';
import { draw, failure, type Finding, type Run, startRun } from './run';
import { showBytes } from './show';
import { shrink, smallerBytes } from './shrink';

// Past two blocks at the largest standard rate, 168.
const EVERY_LENGTH_TO = 340;

/** A run whose cases are messages. */
export interface MessageRun extends Run, Lengths {
  readonly everyLengthTo: number;
}

/** Checks the options of a check on messages. */
export function startMessageRun(caller: string, options: unknown): MessageRun {
  const given = readOptions(caller, options, ['numRuns', 'seed', 'rate', 'maxLength']);
  const lengths = lengthsOf(caller, given);
  // A small rate shortens the random messages, but only a maxLength that was asked for limits the fixed ones.
  const limit = given.maxLength === undefined ? Infinity : lengths.maxLength;
  return { ...startRun(caller, given), ...lengths, everyLengthTo: Math.min(EVERY_LENGTH_TO, limit) };
}

/** `length` bytes, none of them zero, that repeat with a period that is no rate. */
export function pattern(length: number, start = 0): Uint8Array {
  return new Uint8Array(length).map((_, i) => 1 + ((start + i) % 251));
}

function* cases(run: MessageRun): Generator<Uint8Array> {
  for (let length = 0; length <= run.everyLengthTo; length++) yield pattern(length);
  const edges = run.rates.flatMap((rate) => [rate - 1, rate, rate + 1, 2 * rate]);
  for (const length of [1, ...edges].filter((edge) => edge <= run.maxLength)) {
    yield* [pattern(length), new Uint8Array(length), new Uint8Array(length).fill(0xff)];
  }
  yield* draw(messagesOf(run), run);
}

/** Throws for the first message in which `inspect` finds fault, once it is shrunk. */
export function checkEveryMessage(run: MessageRun, inspect: (data: Uint8Array) => Finding | undefined): void {
  for (const data of cases(run)) {
    const first = inspect(data);
    if (!first) continue;
    let finding = first;
    const smallest = shrink(data, smallerBytes, (smaller) => {
      const next = inspect(smaller);
      if (next?.problem !== first.problem) return false;
      finding = next;
      return true;
    });
    throw failure(run, { ...finding, evidence: [['input', showBytes(smallest)], ...finding.evidence] });
  }
}
