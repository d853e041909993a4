// The checks that run inside every runtime. A wrong answer throws, and the rest is reported to the test.
import { digest, isSpongeError } from 'keccak-sponge';
import {
  accelerators,
  activeAccelerator,
  activeBackend,
  type Backend,
  useAccelerator,
  useBackend,
} from 'keccak-sponge/backend';
import { absorbParallel } from 'keccak-sponge/threads';
import { checkAgainstModel } from './differential';
import { expectBytes } from './expect';
import { checkKnownAnswers, LONG, pattern } from './known-answers';
import { checkSources, checkStreams, checkThrough } from './streams';
import { checkMerkleTrees, checkProtocols, checkStandIns, checkValuesAndDraws } from './subpaths';

/** What a runtime gave the library. */
export interface Report {
  /** The backend that it picked by itself. */
  readonly backend: Backend;
  /** The accelerator that it picked by itself, if any. */
  readonly accelerator: string | undefined;
  /** All that can run. */
  readonly accelerators: readonly string[];
  /** For each accelerator, and each backend that loads, whether workers hashed part of a long message. */
  readonly usesWorkers: Record<string, boolean>;
}

/** A runtime's `Worker` class, which is watched from outside the library. */
interface WorkerClass {
  readonly prototype: { postMessage(message: unknown, transfer: ArrayBuffer[]): void };
}

const BACKENDS: readonly Backend[] = ['wasm-simd', 'wasm', 'js'];

const MESSAGE = pattern(LONG.length);

/** Runs every check on every accelerator, and on every backend that loads. */
export async function conform(workerClass: WorkerClass | undefined): Promise<Report> {
  const messages = watchConsole();
  const picked = { backend: activeBackend(), accelerator: activeAccelerator(), accelerators: accelerators() };
  const transferred = watchTransfers(workerClass);
  await waitForWorkers(transferred);
  const usesWorkers: Report['usesWorkers'] = {};
  const checkAs = async (name: string): Promise<void> => {
    const active = activeAccelerator() ?? activeBackend();
    if (active !== name) throw new Error(`${active} is active in place of ${name}`);
    checkKnownAnswers();
    await checkStreams();
    usesWorkers[name] = await hashesOnWorkers(transferred);
    await checkAgainstModel();
  };
  for (const name of picked.accelerators) {
    useAccelerator(name);
    await checkAs(name);
  }
  for (const name of BACKENDS) if (tryBackend(name)) await checkAs(name);
  useAccelerator(picked.accelerator);
  await checkSources();
  await checkThrough();
  checkStandIns();
  checkValuesAndDraws();
  checkMerkleTrees();
  checkProtocols();
  if (messages.length > 0) throw new Error(`The console got: ${messages.join('\n')}`);
  return { ...picked, usesWorkers };
}

/** Nothing outside a browser sees its console. */
function watchConsole(): readonly string[] {
  const messages: string[] = [];
  for (const level of ['debug', 'info', 'log', 'warn', 'error'] as const) {
    const print = console[level].bind(console);
    console[level] = (...parts: unknown[]) => (messages.push(parts.join(' ')), print(...parts));
  }
  return messages;
}

function tryBackend(name: Backend): boolean {
  try {
    useBackend(name);
    return true;
  } catch (error) {
    if (isSpongeError(error) && error.code === 'ERR_SPONGE_UNSUPPORTED') return false;
    throw error;
  }
}

/** Returns a count of the bytes that have left this thread for a worker, so that it can no longer read them. */
function watchTransfers(workerClass: WorkerClass | undefined): () => number {
  let total = 0;
  if (workerClass !== undefined) {
    const { postMessage } = workerClass.prototype;
    workerClass.prototype.postMessage = function (message, transfer) {
      const size = (): number => transfer.reduce((sum, buffer) => sum + buffer.byteLength, 0);
      const before = size();
      postMessage.call(this, message, transfer);
      total += before - size();
    };
  }
  return () => total;
}

/** The calling thread hashes too, but a worker that is ready gets the first jobs. */
async function hashesOnWorkers(transferred: () => number): Promise<boolean> {
  const before = transferred();
  const s = await absorbParallel(LONG.tree(), MESSAGE, { threads: 2 });
  expectBytes('absorbParallel', digest(s, 32), LONG.digest);
  return transferred() > before;
}

/** Until a worker is ready, the calling thread does its jobs. Where none can start, this gives up after a while. */
async function waitForWorkers(transferred: () => number): Promise<void> {
  for (let tries = 0; tries < 5 && !(await hashesOnWorkers(transferred)); tries++)
    await new Promise((resolve) => setTimeout(resolve, 250 * 2 ** tries));
}
