// The whole command, start-up included, against the programs that it stands in for.
import { GIB, MIB, randomFile } from '../inputs';
import { CLI, memoryRow, needing, node, peakIn, REPORT_PEAK, run } from '../processes';
import type { Reading, Row, Side } from '../row';
import { timed } from '../timing';

const KT128 = ['hash', '-a', 'kt128'];

/** Times a program on 1 GiB. The result is the digest that it prints. */
function onGib(program: string, ...args: string[]): Side {
  return timed(() => run(program, ...args, randomFile(GIB)).match(/[\da-f]{64}/)?.[0] ?? '', 0);
}

function againstOneThread(count: number, size: number): Row {
  const files = (): string[] => Array<string>(count).fill(randomFile(size));
  const hash = (...flags: string[]): Side => timed(() => node(CLI, ...KT128, ...flags, ...files()), 0);
  const work = `KT128 of ${count} × ${size / MIB} MiB`;
  return { work, ours: hash(), peer: '`-j1`', theirs: hash('-j1'), atLeast: 0.95, pairs: 15 };
}

/** The larger peak of SHA3-256 and of KT128 on two threads. */
function peakOn(size: number): Reading {
  const [sha3, kt] = ['sha3-256', 'kt128'].map((name) =>
    peakIn(node(...REPORT_PEAK, CLI, 'hash', '-a', name, '-j', '2', randomFile(size))),
  );
  return { cost: Math.max(sha3.cost, kt.cost), result: sha3.result + kt.result };
}

const memory = memoryRow('Peak memory on 1 GiB', () => peakOn(GIB));

/** Speed and memory of `keccak-sponge hash`. */
export const rows: Row[] = [
  {
    work: 'Start-up, `hash -s abc`',
    ours: timed(() => node(CLI, 'hash', '-s', 'abc')),
    peer: '`node -e 0`',
    theirs: timed(() => node('-e', '0')),
    differentResults: true,
    ratioOfCosts: true,
    atMost: 1.5,
    pairs: 41,
  },
  {
    work: 'SHA3-256 of 1 GiB',
    ours: onGib(process.execPath, CLI, 'hash'),
    peer: '`openssl dgst -sha3-256`',
    theirs: needing('openssl dgst -sha3-256', onGib('openssl', 'dgst', '-sha3-256', '-r')),
    atLeast: 0.77,
    pairs: 5,
    bytes: GIB,
  },
  {
    work: 'KT128 of 1 GiB',
    ours: onGib(process.execPath, CLI, ...KT128),
    peer: '`b3sum`',
    theirs: needing('b3sum --version', onGib('b3sum')),
    differentResults: true,
    atLeast: 0.65,
    pairs: 21,
    bytes: GIB,
  },
  // One file that is just long enough to be shared out, one far longer, and several that workers take whole.
  againstOneThread(1, 5 * MIB),
  againstOneThread(1, GIB),
  againstOneThread(4, 20 * MIB),
  againstOneThread(32, 20 * MIB),
  memory,
  { ...memory, peer: 'on 100 MiB', theirs: () => () => peakOn(100 * MIB), atMost: undefined },
];
