// The script of every worker. The build bundles it into a string, worker.built.ts.
import { activeBackend, useBackend } from '../backend/index';
import { runJob } from './job';
import type { Reply, Request } from './protocol';

declare const port: {
  onmessage: (event: { readonly data: Request }) => void;
  postMessage(reply: Reply, transfer: ArrayBuffer[]): void;
};

// Only a worker that has the best backend can be sure to have the others. One that lacks it keeps its own.
const canSwitch = activeBackend() === 'wasm-simd';

port.onmessage = ({ data: { job, backend } }) => {
  if (canSwitch) useBackend(backend);
  const result = runJob(job);
  port.postMessage(result, [result.buffer, result.digests.buffer]);
};
port.postMessage('ready', []);
