// The search that `checkAgreement` and `checkSeparated` share.
import { readOptions } from '../core/bytes/options';
import { type Lengths, lengthsOf, messagesOf } from './arbitraries';
import { draw, failure, type Finding, type Run, startRun } from './run';
import { showBytes } from './show';
import { firstWhere, shrink, smallerBytes } from './shrink';

// Past two blocks at the largest standard rate, 168.
const EVERY_LENGTH_TO = 340;

// Longer messages are shrunk in larger steps, and in fewer.
const LONG = 1024;

/** A run whose cases are messages. */
export interface MessageRun extends Run, Lengths {
  /** The most bytes in any case. */
  readonly limit: number;
}

/** Checks the options of a check on messages. */
export function startMessageRun(caller: string, options: unknown): MessageRun {
  const given = readOptions(caller, options, ['numRuns', 'seed', 'rate', 'maxLength']);
  const lengths = lengthsOf(caller, given);
  // A small rate shortens the random messages, but only a maxLength that was asked for limits the fixed ones.
  const limit = given.maxLength === undefined ? Infinity : lengths.maxLength;
  return { ...startRun(caller, given), ...lengths, limit };
}

/** `length` bytes, none of them zero, that repeat with a period that is no rate. */
export function pattern(length: number, start = 0): Uint8Array {
  return new Uint8Array(length).map((_, i) => 1 + ((start + i) % 251));
}

function* cases(run: MessageRun): Generator<Uint8Array> {
  for (let length = 0; length <= Math.min(EVERY_LENGTH_TO, run.limit); length++) yield pattern(length);
  const edges = run.rates.flatMap((rate) => [rate - 1, rate, rate + 1, 2 * rate]);
  for (const length of [1, ...edges].filter((edge) => edge <= run.maxLength)) {
    yield* [pattern(length), new Uint8Array(length), new Uint8Array(length).fill(0xff)];
  }
  yield* draw(messagesOf(run), run);
}

type Inspect = (data: Uint8Array) => Finding | undefined;

/** Throws for the first of the run's messages in which `inspect` finds fault. */
export function checkEveryMessage(run: MessageRun, inspect: Inspect): void {
  for (const data of cases(run)) checkMessage(run, data, inspect);
}

/** Throws if `inspect` finds fault in `data`, once that is shrunk. Its first `soundLength` bytes are known to pass. */
export function checkMessage(run: MessageRun, data: Uint8Array, inspect: Inspect, soundLength = 0): void {
  const first = inspect(data);
  if (!first) return;
  let finding = first;
  const fails = (smaller: Uint8Array): boolean => {
    const next = inspect(smaller);
    if (next?.problem !== first.problem) return false;
    finding = next;
    return true;
  };
  const start = data.length > LONG ? roughlyShrunk(data, soundLength, fails) : data;
  const smallest = shrink(start, smallerBytes, fails, ({ length }) => Math.ceil((length + 1) / LONG) ** 2);
  throw failure(run, { ...finding, evidence: [['input', showBytes(smallest)], ...finding.evidence] });
}

function roughlyShrunk(
  data: Uint8Array,
  soundLength: number,
  fails: (data: Uint8Array) => boolean,
): Uint8Array {
  const length = firstWhere((each) => fails(data.slice(0, each)), soundLength, data.length);
  const start = data.slice(0, length);
  const zeros = new Uint8Array(start.length);
  const lastAlone = start.slice().fill(0, 0, -1);
  return [zeros, lastAlone].find(fails) ?? start;
}
