import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { RESOURCE_LIMITS } from './limits';
import type { Launcher } from './protocol';

/** Workers from `node:worker_threads`, which Bun and Deno have too. */
export const launcher: Launcher = {
  cores: () => availableParallelism(),
  launch(script, onReply, onDeath) {
    const prelude = 'const port = require("node:worker_threads").parentPort;';
    // The application's loaders and preloaded modules have no business in a worker, and would slow its start.
    const worker = new Worker(prelude + script, {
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
