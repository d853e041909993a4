// The whole command, start-up included, against the programs that it stands in for.
import { execFileSync, spawnSync } from 'node:child_process';
import { race, type Row, type Suite } from '../harness';
import { MIB, withRandomFile } from '../inputs';
import { MEMORY_LIMIT, memoryRow, peakMemory } from '../peak-memory';

const CLI = 'dist/cli.cjs';
const FILE_SIZE = 1024 * MIB;

// A variable such as NODE_EXTRA_CA_CERTS slows every start of Node, which would flatter the ratio of start-ups.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { env, encoding: 'utf8' });
const node = (...args: string[]): string => run(process.execPath, ...args);

/** Speed and memory of `keccak-sponge`. */
export const command: Suite = {
  title: 'The command',
  async *rows() {
    yield await startUp();
    const hasOpenssl = spawnSync('openssl', ['dgst', '-sha3-256'], { input: '' }).status === 0;
    yield* await withRandomFile(FILE_SIZE, async (file) => [
      ...(hasOpenssl
        ? await againstOpenssl(file)
        : ['Skipped the speed on 1 GiB: no `openssl` here has SHA-3.']),
      peakRow(file),
    ]);
  },
};

async function startUp(): Promise<Row> {
  const row = await race({
    work: 'Start-up, `hash -s abc` (ratio of times)',
    peer: '`node -e 0`',
    ours: () => node(CLI, 'hash', '-s', 'abc'),
    theirs: () => node('-e', '0'),
    differentResults: true,
    pairs: 41,
  });
  return { ...row, ratio: 1 / row.ratio, atMost: 1.5 };
}

async function againstOpenssl(file: string): Promise<Row[]> {
  const digestIn = (line: string): string | undefined => /[\da-f]{64}/.exec(line)?.[0];
  const openssl = {
    peer: '`openssl dgst -sha3-256`',
    theirs: () => digestIn(run('openssl', 'dgst', '-sha3-256', '-r', file)),
    bytes: FILE_SIZE,
    pairs: 5,
  };
  const sha3 = await race({
    work: 'SHA3-256 of 1 GiB',
    ours: () => digestIn(node(CLI, 'hash', file)),
    ...openssl,
    atLeast: 0.77,
  });
  const kt = await race({
    work: 'KT128 of 1 GiB, two threads',
    ours: () => node(CLI, 'hash', '-a', 'kt128', '-j', '2', file),
    ...openssl,
    differentResults: true,
    atLeast: 3,
  });
  return [sha3, kt];
}

function peakRow(file: string): Row {
  const peaks = ['sha3-256', 'kt128'].map((name) => peakMemory([CLI, 'hash', '-a', name, '-j', '2', file]));
  return memoryRow('Peak memory, the larger of those two', Math.max(...peaks), 'the limit', MEMORY_LIMIT, 1);
}
