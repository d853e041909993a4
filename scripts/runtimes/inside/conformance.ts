// The checks that run inside every runtime. A wrong answer throws; the rest is reported, for main.ts to judge.
import { digest, isSpongeError, kt128, pad, sha3_256, toHex } from 'keccak-sponge';
import {
  accelerators,
  activeAccelerator,
  activeBackend,
  type Backend,
  useAccelerator,
  useBackend,
} from 'keccak-sponge/backend';
import { absorbStream, squeezeStream } from 'keccak-sponge/stream';
import { absorbParallel } from 'keccak-sponge/threads';
import { checkAgainstModel } from './differential';
import { expectBytes } from './expect';
import { ABC, KNOWN_ANSWERS, LONG, pattern } from './known-answers';
import { checkProtocols } from './protocols';
import { checkStandIns } from './stand-ins';
import { checkThrough } from './through';

/** What a runtime gave the library. */
export interface Report {
  /** The backend that it picked by itself. */
  readonly backend: Backend;
  /** The accelerator that it picked by itself, if any. */
  readonly accelerator: string | undefined;
  /** All that can run. */
  readonly accelerators: readonly string[];
  /** For each accelerator, and each backend that loads, the fraction of a long message that workers hashed. */
  readonly workerShares: Record<string, number>;
}

/** A runtime's `Worker` class, which is watched from outside the library. */
interface WorkerClass {
  readonly prototype: { postMessage(message: unknown, transfer: ArrayBuffer[]): void };
}

const BACKENDS: readonly Backend[] = ['wasm-simd', 'wasm', 'js'];

// How long workers get to say that they are ready. Until then the calling thread does their jobs.
const PATIENCE_MS = 5000;

/** Runs every check on every accelerator, and on every backend that loads. */
export async function conform(workerClass: WorkerClass | undefined): Promise<Report> {
  const messages = watchConsole();
  const picked = { backend: activeBackend(), accelerator: activeAccelerator(), accelerators: accelerators() };
  const transferred = watchTransfers(workerClass);
  const workerShares: Report['workerShares'] = {};
  const checkAs = async (name: string): Promise<void> => {
    const active = activeAccelerator() ?? activeBackend();
    if (active !== name) throw new Error(`${active} is active in place of ${name}`);
    for (const [what, compute, hex] of KNOWN_ANSWERS) expectBytes(what, compute(), hex);
    await checkStreams();
    workerShares[name] = await settledWorkerShare(transferred);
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
  checkProtocols();
  if (messages.length > 0) throw new Error(`The console got: ${messages.join('\n')}`);
  return { ...picked, workerShares };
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

async function checkStreams(): Promise<void> {
  for (const source of [new Blob(['a', 'bc']), new Blob(['abc']).stream()]) {
    const output = squeezeStream(pad(await absorbStream(sha3_256.sponge(), source)));
    const { value = new Uint8Array() } = await output.getReader().read();
    expectBytes('absorbStream and squeezeStream', value, ABC);
  }
}

/** Hosts differ in how they give a large blob, and in what they tell of a stream that is used up. */
async function checkSources(): Promise<void> {
  const large = new Uint8Array(17 << 20);
  for (let at = 0; at < large.length; at += 4093) large[at] = at;
  const fromBlob = await absorbStream(kt128.sponge(), new Blob(['', large]));
  expectBytes('a large blob', digest(fromBlob, 32), toHex(kt128(large, 32)));

  const cancelled = new ReadableStream({ start: (controller) => controller.enqueue(large) });
  await cancelled.cancel();
  const outcome = await absorbStream(sha3_256.sponge(), cancelled).catch((error: unknown) => error);
  if (!isSpongeError(outcome)) throw new Error('A cancelled stream was not refused');
  const empty = new ReadableStream({ start: (controller) => controller.close() });
  expectBytes('an empty stream', digest(await absorbStream(sha3_256.sponge(), empty)), toHex(sha3_256('')));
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

/** The workers' share of a call that began after one of them was ready, or after they had had their time. */
async function settledWorkerShare(transferred: () => number): Promise<number> {
  const message = pattern(LONG.length);
  const workerShare = async (): Promise<number> => {
    const before = transferred();
    const s = await absorbParallel(LONG.tree(), message, { threads: 2 });
    expectBytes('absorbParallel', digest(s, 32), LONG.digest);
    return (transferred() - before) / LONG.length;
  };
  const deadline = Date.now() + PATIENCE_MS;
  while (transferred() === 0 && Date.now() < deadline) {
    await workerShare();
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
  return workerShare();
}
