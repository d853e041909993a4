// The whole command on many files, against rhash, against one thread and against a tenth of the work.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomTree } from '../inputs';
import { CLI, memoryRow, needing, peakIn, REPORT_PEAK, runIntoFile, SCRATCH } from '../processes';
import type { Row, Side } from '../row';

/** A program and its arguments. It is a function, so that files are made only for the rows that are run. */
type Command = () => string[];

const short = (count: number): string => randomTree(count, 0, 6000);
const hash = (tree: string): string[] => [process.execPath, CLI, 'hash', '-r', tree];

/** The command that checks a list of `tree`, which names each file `times` times. */
function check(tree: string, times = 1): string[] {
  const list = `${tree}.${times}.sums`;
  const path = join(SCRATCH, list);
  if (!existsSync(path)) writeFileSync(path, runIntoFile(hash(tree)).result.repeat(times));
  return [process.execPath, CLI, 'check', list];
}

/** Times a program. The first run is the warm-up, and gives the result. */
function timeOf(command: Command): Side {
  return () => {
    const line = command();
    const output = runIntoFile(line).result;
    // Two programs must agree on how many files a check passed, or on the lines of a list, in any order.
    const result = String(output.match(/(: | {2})OK *$/gm)?.length ?? output.split('\n').sort());
    return () => ({ cost: runIntoFile(line).cost, result });
  };
}

const hashShort = { work: '`hash -r`, 10,000 × 3 kB', command: () => hash(short(1e4)), pairs: 31 };
const hashLong = {
  work: '`hash -r`, 1,000 × 1 MB',
  command: () => hash(randomTree(1e3, 1e6, 1e6)),
  pairs: 7,
};
const hashMore = { work: '`hash -r`, 100,000 × 3 kB', command: () => hash(short(1e5)), pairs: 7 };
const checkShort = { work: '`check`, 10,000 × 3 kB', command: () => check(short(1e4)), pairs: 31 };
const checkMore = { work: '`check`, 1,000,000 × 3 kB', command: () => check(short(1e5), 10), pairs: 3 };

type Task = typeof hashShort;

function against({ work, command, pairs }: Task, peer: string, theirs: Side): Row {
  return { work, ours: timeOf(command), peer, theirs, pairs };
}

function againstRhash(task: Task, flag: string, atLeast: number): Row {
  const rhash = timeOf(() => ['rhash', '--sha3-256', flag, ...task.command().slice(-1)]);
  return { ...against(task, `\`rhash ${flag}\``, needing('rhash --version', rhash)), atLeast };
}

function againstOneThread(task: Task): Row {
  const oneThread = timeOf(() => [...task.command(), '-j1']);
  return { ...against(task, '`-j1`', oneThread), atLeast: 0.95 };
}

function againstTenth(task: Task, tenth: Command): Row {
  return {
    ...against(task, 'a tenth of it', timeOf(tenth)),
    differentResults: true,
    ratioOfCosts: true,
    atMost: 10,
  };
}

function peakOf({ work, command }: Task): Row {
  return memoryRow(`Peak memory of ${work}`, () =>
    peakIn(runIntoFile([process.execPath, ...REPORT_PEAK, ...command().slice(1)]).result),
  );
}

/** Speed and memory of `hash -r` and `check`. */
export const rows = [
  againstRhash(hashShort, '-r', 0.85),
  againstRhash(checkShort, '-c', 0.8),
  againstRhash(hashLong, '-r', 4),
  ...[hashShort, hashLong, checkMore].map(againstOneThread),
  againstTenth(hashMore, hashShort.command),
  againstTenth(checkMore, () => check(short(1e5))),
  ...[hashMore, checkMore].map(peakOf),
];
