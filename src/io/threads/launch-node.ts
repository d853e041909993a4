import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { RESOURCE_LIMITS, workersThatFit } from './limits';
import type { Launcher } from './protocol';

// To make a `MessageEvent`, Node 22 loads its HTTP client, which ends a thread that has no WebAssembly.
const PRELUDE = `
  const { parentPort } = require('node:worker_threads');
  const port = {
    postMessage: (reply, transfer) => parentPort.postMessage(reply, transfer),
    set onmessage(listener) { parentPort.on('message', (data) => listener({ data })); },
  };`;

// It is counted down, since a worker that is starting has not yet taken its addresses.
let room: number | undefined;

/** Workers from `node:worker_threads`, which Bun and Deno have too. */
export const launcher: Launcher = {
  cores: () => availableParallelism(),
  launch(script, onReply, onDeath) {
    if ((room ??= workersThatFit()) <= 0) throw new Error('keccak-sponge: no room for another worker');
    room--;
    // The application's loaders and preloaded modules have no business in a worker, and would slow its start.
    const worker = new Worker(PRELUDE + script, {
      eval: true,
      execArgv: [],
      env: {},
      resourceLimits: RESOURCE_LIMITS,
    });
    worker.on('message', onReply).on('messageerror', onDeath).on('error', onDeath);
    worker.on('exit', (code) => onDeath(new Error(`keccak-sponge: a worker stopped with exit code ${code}`)));
    return {
      post: (request, transfer) => worker.postMessage(request, transfer),
      setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },
};
