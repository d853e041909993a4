// The script of every worker. The build bundles it into a string, worker.built.ts.
import { offerAddon } from '../addon/offer';
import { type Absorbing, type Bytes, digestMany, importState, leafDigests, wipe } from '../index';
import { addonFolder, forceAccelerator, forceBackend } from '../machine/backends';
import type { MessagesJob, Reply, Request } from './protocol';

declare const port: {
  onmessage: (event: { readonly data: Request }) => void;
  postMessage(reply: Reply, transfer: ArrayBuffer[]): void;
};

port.onmessage = ({ data: { id, job, backend, accelerator, folder } }) => {
  if (accelerator && folder && !addonFolder()) offerAddon(() => folder);
  // A worker that lacks both keeps what it has.
  if (!(accelerator && forceAccelerator(accelerator))) forceBackend(backend);
  const { state, buffer } = job;
  const s = importState(state, job.ends ? 'absorbing' : 'squeezing');
  state.fill(0);
  const digests = job.ends ? digestMessages(s as Absorbing, job) : leafDigests(s, buffer);
  wipe(s);
  port.postMessage({ id, digests, buffer }, [digests.buffer, buffer]);
};
port.postMessage('ready', []);

function digestMessages(s: Absorbing, { buffer, ends, length }: MessagesJob): Bytes {
  const bytes = new Uint8Array(buffer);
  const messages = Array.from(ends, (end, index) => bytes.subarray(index === 0 ? 0 : ends[index - 1], end));
  const joined = new Uint8Array(messages.length * length);
  digestMany(s, messages, length).forEach((digest, index) => {
    joined.set(digest, index * length);
  });
  return joined;
}
