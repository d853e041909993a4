// The whole command, start-up included, against the programs that it stands in for.
import { spawnSync } from 'node:child_process';
import type { Case, Sample } from '../case';
import { MIB, randomFile } from '../inputs';
import { memoryCase, peakMemory, withinLimit } from '../peak-memory';
import { cliPath, node, run } from '../spawn';
import { race } from '../timing';

const FILE_SIZE = 1024 * MIB;

const cli = cliPath();

function digestIn(line: string): string {
  const found = /[\da-f]{64}/.exec(line);
  if (!found) throw new Error(`there is no digest in: ${line}`);
  return found[0];
}

/** The larger peak of SHA3-256 and of KT128 on two threads. */
function peakOn(size: number): Sample {
  const peaks = ['sha3-256', 'kt128'].map((name) =>
    peakMemory(cli, 'hash', '-a', name, '-j', '2', randomFile(size)),
  );
  return {
    cost: Math.max(...peaks.map(({ cost }) => cost)),
    result: peaks.map(({ result }) => result).join(),
  };
}

/** Speed and memory of `keccak-sponge`. */
export function* cases(): Iterable<Case> {
  yield race({
    work: 'Start-up, `hash -s abc`',
    peer: '`node -e 0`',
    ours: () => node(cli, 'hash', '-s', 'abc'),
    theirs: () => node('-e', '0'),
    differentResults: true,
    pairs: 41,
    ratioOfCosts: true,
    atMost: 1.5,
  });

  const hasOpenssl = spawnSync('openssl', ['dgst', '-sha3-256'], { input: '' }).status === 0;
  const openssl = {
    peer: '`openssl dgst -sha3-256`',
    theirs: hasOpenssl
      ? () => digestIn(run('openssl', 'dgst', '-sha3-256', '-r', randomFile(FILE_SIZE)))
      : 'no `openssl` here has SHA-3',
    bytes: FILE_SIZE,
    pairs: 5,
    sliceMs: 0,
  };
  yield race({
    work: 'SHA3-256 of 1 GiB',
    ours: () => digestIn(node(cli, 'hash', randomFile(FILE_SIZE))),
    ...openssl,
    atLeast: 0.77,
  });
  yield race({
    work: 'KT128 of 1 GiB, two threads',
    ours: () => digestIn(node(cli, 'hash', '-a', 'kt128', '-j', '2', randomFile(FILE_SIZE))),
    ...openssl,
    differentResults: true,
    atLeast: 3,
  });

  // Both programs use every core.
  const hasB3sum = spawnSync('b3sum', ['--version']).status === 0;
  yield race({
    work: 'KT128 of 1 GiB',
    peer: '`b3sum`',
    ours: () => digestIn(node(cli, 'hash', '-a', 'kt128', randomFile(FILE_SIZE))),
    theirs: hasB3sum ? () => digestIn(run('b3sum', randomFile(FILE_SIZE))) : 'there is no `b3sum` here',
    differentResults: true,
    bytes: FILE_SIZE,
    pairs: 21,
    sliceMs: 0,
    atLeast: 0.7,
  });

  // One file that is just long enough to be shared out, one far longer, and several that workers take whole.
  for (const [count, size] of [
    [1, 5 * MIB],
    [1, FILE_SIZE],
    [4, 20 * MIB],
    [32, 20 * MIB],
  ]) {
    const hash = (...flags: string[]): string =>
      node(cli, 'hash', '-a', 'kt128', ...flags, ...new Array<string>(count).fill(randomFile(size)));
    yield race({
      work: `KT128 of ${count} × ${size / MIB} MiB`,
      peer: '`-j1`',
      ours: () => hash(),
      theirs: () => hash('-j1'),
      pairs: 15,
      sliceMs: 0,
      atLeast: 0.95,
    });
  }

  const [work, peak] = ['Peak memory on 1 GiB', (): Sample => peakOn(FILE_SIZE)];
  yield withinLimit(work, peak);
  yield memoryCase(work, peak, 'on 100 MiB', () => peakOn(100 * MIB));
}
