// The whole command on many files, against rhash, against one thread and against a tenth of the work.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Meter, Sample } from '../case';
import { peakIn, REPORT_PEAK, withinLimit } from '../peak-memory';
import { cliPath, node, runInto } from '../spawn';
import { randomTree, TREES } from '../trees';

/** A program and its arguments. It is a function, since its files are made only for the rows that are run. */
type Command = () => readonly string[];

const [cli, OUTPUT] = [cliPath(), join(TREES, 'output')];
const NO_RHASH = spawnSync('rhash', ['--version']).status === 0 ? undefined : 'there is no `rhash` here';

const short = (count: number): string => randomTree(count, 0, 6000);
const long = (): string => randomTree(1000, 1e6, 1e6);
const ours = (...args: string[]): string[] => [process.execPath, cli, ...args];

/** The name of the list of a tree, which names each file `times` times. */
function listOf(tree: string, times = 1): string {
  const name = `${tree}.${times}.sums`;
  if (!existsSync(join(TREES, name))) {
    runInto(OUTPUT, TREES, ours('hash', '-r', tree));
    writeFileSync(join(TREES, name), readFileSync(OUTPUT, 'utf8').repeat(times));
  }
  return name;
}

/** What two programs must agree on: the lines of a list, in any order, or how many files a check passed. */
function resultIn(output: string): string {
  const passed = output.match(/(: | {2})OK *$/gm)?.length;
  return passed ? `${passed}` : output.split('\n').sort().join('\n');
}

/** The first run is the warm-up, and gives the result. */
function timeOf(command: Command): Meter {
  return () => {
    const line = command();
    runInto(OUTPUT, TREES, line);
    const result = resultIn(readFileSync(OUTPUT, 'utf8'));
    return () => ({ cost: runInto(OUTPUT, TREES, line), result });
  };
}

function peakOf(command: Command): Sample {
  const [program, ...args] = command();
  runInto(OUTPUT, TREES, [program, ...REPORT_PEAK, ...args]);
  const { cost, result } = peakIn(readFileSync(OUTPUT, 'utf8'));
  return { cost, result: resultIn(result) };
}

interface Work {
  readonly work: string;
  readonly command: Command;
  readonly pairs: number;
}

const hashOf = (files: string, tree: () => string, pairs: number): Work => ({
  work: `\`hash -r\`, ${files}`,
  command: () => ours('hash', '-r', tree()),
  pairs,
});
const checkOf = (entries: string, list: () => string, pairs: number): Work => ({
  work: `\`check\`, ${entries}`,
  command: () => ours('check', list()),
  pairs,
});

function against({ work, command, pairs }: Work, peer: string, theirs: Command | string): Case {
  return {
    work,
    peer,
    pairs,
    ours: timeOf(command),
    theirs: typeof theirs === 'string' ? theirs : timeOf(theirs),
  };
}

/** Speed and memory of `hash -r` and `check`. */
export function* cases(): Iterable<Case> {
  if (!node(cli, 'hash', '--help').includes('--recursive')) {
    throw Object.assign(new Error("the command has no 'hash -r'"), { code: 'LACKING' });
  }
  const hashShort = hashOf('10,000 × 3 kB', () => short(1e4), 31);
  const checkShort = checkOf('10,000 × 3 kB', () => listOf(short(1e4)), 31);
  const hashLong = hashOf('1,000 × 1 MB', long, 7);
  const hashMore = hashOf('100,000 × 3 kB', () => short(1e5), 7);
  const checkMore = checkOf('1,000,000 × 3 kB', () => listOf(short(1e5), 10), 3);

  for (const [work, flag, operand, atLeast] of [
    [hashShort, '-r', () => short(1e4), 0.8],
    [checkShort, '-c', () => listOf(short(1e4)), 0.8],
    [hashLong, '-r', long, 4],
  ] as const) {
    const rhash: Command = () => ['rhash', '--sha3-256', flag, operand()];
    yield { ...against(work, `\`rhash ${flag}\``, NO_RHASH ?? rhash), atLeast };
  }

  for (const [work, tenth] of [
    [hashMore, hashShort.command],
    [checkMore, () => ours('check', listOf(short(1e5)))],
  ] as const) {
    yield {
      ...against(work, 'a tenth of it', tenth),
      differentResults: true,
      ratioOfCosts: true,
      atMost: 10,
    };
    yield withinLimit(`Peak memory of ${work.work}`, () => peakOf(work.command));
  }

  for (const work of [hashShort, checkShort, hashLong, hashMore, checkMore]) {
    yield { ...against(work, '`-j1`', () => [...work.command(), '-j1']), atLeast: 0.95 };
  }
}
