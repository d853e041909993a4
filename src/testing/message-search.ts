// The search for a failing message, which `checkAgreement` and `checkSeparated` share.
import { readOptions } from '../core/bytes/options';
import { type Lengths, lengthsOf, messagesOf } from './arbitraries';
import { failure, type Finding, showBytes } from './failure';
import { blockEdgeMessages } from './flaws/block-and-leaf-edges';
import { draw, type Run, startRun } from './run';
import { bisect, shrink, smallerBytes } from './shrink';

/** A run whose cases are messages. */
export interface MessageRun extends Run, Lengths {
  /** The most bytes in any case, fixed or random. */
  readonly limit: number;
}

/** Tries one message, and returns a finding if it fails. */
type Test = (data: Uint8Array) => Finding | undefined;

// A message that is longer than this is slow to hash, so it is shrunk in fewer and larger steps.
const LONG = 1024;

/** Checks the options of a check on messages. */
export function startMessageRun(caller: string, options: unknown): MessageRun {
  const given = readOptions(caller, options, ['numRuns', 'seed', 'rate', 'maxLength']);
  const lengths = lengthsOf(caller, given);
  // A small rate shortens the random messages, but only a maxLength that was asked for limits the fixed ones.
  const limit = given.maxLength === undefined ? Infinity : lengths.maxLength;
  return { ...startRun(caller, given), ...lengths, limit };
}

/** Tries the fixed messages and then the random ones, and throws for the first that fails. */
export function checkMessages(run: MessageRun, test: Test): void {
  for (const data of blockEdgeMessages(run, run.limit)) checkMessage(run, data, test);
  for (const data of draw(messagesOf(run), run)) checkMessage(run, data, test);
}

/** If `data` fails, shrinks it and throws. Its first `passingLength` bytes are known to pass. */
export function checkMessage(run: MessageRun, data: Uint8Array, test: Test, passingLength = 0): void {
  const first = test(data);
  if (!first) return;
  let finding = first;
  const fails = (smaller: Uint8Array): boolean => {
    const next = test(smaller);
    if (next?.problem !== first.problem) return false;
    finding = next;
    return true;
  };
  const start = data.length > LONG ? shrinkLong(data, passingLength, fails) : data;
  const smallest = shrink(start, smallerBytes, fails, ({ length }) => Math.ceil((length + 1) / LONG) ** 2);
  throw failure(run, finding, ['input', showBytes(smallest)]);
}

/** Cuts `data` at a length where it starts to fail. Then it zeroes all of it, or all but its last byte, if that fails too. */
function shrinkLong(
  data: Uint8Array,
  passingLength: number,
  fails: (data: Uint8Array) => boolean,
): Uint8Array {
  const length = bisect((each) => fails(data.slice(0, each)), passingLength, data.length);
  const start = data.slice(0, length);
  return [new Uint8Array(length), start.slice().fill(0, 0, -1)].find(fails) ?? start;
}
