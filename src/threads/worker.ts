// The script of every worker. The build bundles it into a string, worker.built.ts.
import { activeBackend, useBackend } from '../backend/index';
import { type Bytes, digestMany, importState, leafDigests } from '../index';
import type { MessagesJob, Reply, Request } from './protocol';

declare const port: {
  onmessage: (event: { readonly data: Request }) => void;
  postMessage(reply: Reply, transfer: ArrayBuffer[]): void;
};

// Only a worker that has the best backend can be sure to have the others. One that lacks it keeps its own.
const canSwitch = activeBackend() === 'wasm-simd';

port.onmessage = ({ data: { job, backend } }) => {
  if (canSwitch) useBackend(backend);
  const { state, buffer } = job;
  const digests = job.ends ? digestMessages(job) : leafDigests(importState(state, 'squeezing'), buffer);
  port.postMessage({ digests, buffer }, [digests.buffer, buffer]);
};
port.postMessage('ready', []);

function digestMessages({ state, buffer, ends, length }: MessagesJob): Bytes {
  const bytes = new Uint8Array(buffer);
  const messages = Array.from(ends, (end, index) => bytes.subarray(index === 0 ? 0 : ends[index - 1], end));
  const joined = new Uint8Array(messages.length * length);
  digestMany(importState(state, 'absorbing'), messages, length).forEach((digest, index) => {
    joined.set(digest, index * length);
  });
  return joined;
}
