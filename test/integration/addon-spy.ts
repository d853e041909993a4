// Watches the addon from outside the library. A fallback gives the same digests, so only this can tell them apart.
import { setTimeout } from 'node:timers/promises';
import type * as threads from 'node:worker_threads';
import type { NativeKernels } from '../../src/core/backend/native/addon';

/** The calls into the addon since the last look, each as `avx2 runOn`, or as `avx2 runOn in a worker`. */
export type Calls = () => string[];

const KEYS = ['avx512', 'avx2', 'arm-sha3'].flatMap((name) =>
  ['run', 'runOn', 'runOnChunks', 'runOnBlocks', 'digestFile'].map((call) => `${name} ${call}`),
);

/** Workers get this as text, so it uses nothing from outside. */
function markCalls(marks: Uint8Array, keys: readonly string[]): void {
  // The library needs Node 20, but the only Node for Arm that Debian 12 has is 18, which lacks just this.
  process.getBuiltinModule ??= require;
  const { dlopen } = process;
  process.dlopen = (addon, path) => {
    dlopen(addon, path);
    for (const kernels of (addon as { exports: Record<string, unknown>[] }).exports) {
      for (const [call, original] of Object.entries(kernels)) {
        if (typeof original !== 'function') continue;
        const index = keys.indexOf(`${kernels.name} ${call}`);
        kernels[call] = (...args: unknown[]): unknown => (Atomics.store(marks, index, 1), original(...args));
      }
    }
  };
}

/** Starts to watch this thread and all later workers. It is for CommonJS, and must run before the library loads. */
export function spyOnAddon(): Calls {
  const [here, there] = [0, 1].map(() => new Uint8Array(new SharedArrayBuffer(KEYS.length)));
  markCalls(here, KEYS);
  // An import would give a copy that cannot be changed.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const host = require('node:worker_threads') as { Worker: typeof threads.Worker };
  const prelude = `(${markCalls})(require('node:worker_threads').workerData, ${JSON.stringify(KEYS)});`;
  host.Worker = class extends host.Worker {
    constructor(script: string | URL, options?: threads.WorkerOptions) {
      super(prelude + script, { ...options, workerData: there });
    }
  };
  const take = (marks: Uint8Array): string[] => KEYS.filter((_, i) => Atomics.exchange(marks, i, 0) === 1);
  return () => [...take(here), ...take(there).map((key) => `${key} in a worker`)];
}

/** Repeats `work` until a worker has done some of it on that accelerator, and returns the result of that time. */
export async function onceInWorker<T>(accelerator: string, calls: Calls, work: () => Promise<T>): Promise<T> {
  // An emulated worker takes long to start, and until then the calling thread does its jobs.
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await setTimeout(200)) {
    const result = await work();
    // `run` proves nothing, since a worker tries each accelerator with it.
    if (calls().includes(`${accelerator} runOnChunks in a worker`)) return result;
  }
  throw new Error(`No worker used ${accelerator}`);
}

/** Loads the addon of the package that is installed in the current folder, without the library. */
export function loadAddon(): readonly NativeKernels[] {
  const addon = { exports: [] };
  const file = `node_modules/keccak-sponge/dist/native/${process.platform}-${process.arch}.node`;
  process.dlopen(addon, `${process.cwd()}/${file}`);
  return addon.exports;
}
