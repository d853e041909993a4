// The whole command, start-up included, against the programs that it stands in for.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { race, type Row, type Suite } from '../harness';
import { MIB, randomBytes } from '../inputs';

const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));
const FILE_SIZE = 1024 * MIB;
const MEMORY_LIMIT_MB = 200;

// A variable such as NODE_EXTRA_CA_CERTS slows every start of Node, which would flatter the ratio of start-ups.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { env, encoding: 'utf8' });
const node = (...args: string[]): string => run(process.execPath, ...args);

/** Speed and memory of `keccak-sponge`. */
export const command: Suite = {
  title: 'The command',
  async *rows() {
    const folder = mkdtempSync(join(tmpdir(), 'keccak-sponge-bench-'));
    try {
      yield await startUp();
      const file = join(folder, 'input');
      const block = randomBytes(16 * MIB);
      for (let size = 0; size < FILE_SIZE; size += block.length) appendFileSync(file, block);
      if (spawnSync('openssl', ['dgst', '-sha3-256'], { input: '' }).status === 0)
        yield* againstOpenssl(file);
      else yield 'Skipped SHA3-256 and KT128 of 1 GiB: there is no `openssl` with SHA-3 here.';
      yield peakMemory(folder, file);
    } finally {
      rmSync(folder, { recursive: true });
    }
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

async function* againstOpenssl(file: string): AsyncIterable<Row> {
  const digestIn = (line: string): string | undefined => /[\da-f]{64}/.exec(line)?.[0];
  const openssl = {
    peer: '`openssl dgst -sha3-256`',
    theirs: () => digestIn(run('openssl', 'dgst', '-sha3-256', '-r', file)),
    bytes: FILE_SIZE,
    pairs: 3,
  };
  yield await race({
    work: 'SHA3-256 of 1 GiB',
    ours: () => digestIn(node(CLI, 'hash', file)),
    ...openssl,
    atLeast: 0.77,
  });
  yield await race({
    work: 'KT128 of 1 GiB, two threads',
    ours: () => node(CLI, 'hash', '-a', 'kt128', '-j', '2', file),
    ...openssl,
    differentResults: true,
    atLeast: 3,
  });
}

/** The larger of the two runs above. A preloaded script has the process report its own peak as it ends. */
function peakMemory(folder: string, file: string): Row {
  const preload = join(folder, 'peak.cjs');
  writeFileSync(preload, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
  const peakOf = (algorithm: string): number => {
    const lines = node('-r', preload, CLI, 'hash', '-a', algorithm, '-j', '2', file).trim().split('\n');
    return (Number(lines.at(-1)) * 1024) / 1e6;
  };
  const megabytes = Math.max(peakOf('sha3-256'), peakOf('kt128'));
  return {
    work: 'Peak memory on 1 GiB, two threads',
    peer: 'the limit',
    ours: `${Math.round(megabytes)} MB`,
    theirs: `${MEMORY_LIMIT_MB} MB`,
    ratio: megabytes / MEMORY_LIMIT_MB,
    atMost: 1,
  };
}
