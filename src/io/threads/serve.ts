// What a worker does with the pool's requests.
import { addonFolder, selectAccelerator, selectBackend, setAddon } from '../../core/backend/active';
import { addonIn } from '../../core/backend/native/load';
import { type Absorbing, type Bytes, digestMany, importState, leafDigests, wipe } from '../../index';
import type { Job, MessagesJob, Port } from './protocol';

/** Answers each request, on the kernels that it names. Only the command's workers have a `runBatch`. */
export function serve(port: Port, runBatch?: (batch: unknown) => unknown): void {
  port.onmessage = ({ data: { id, job, backend, accelerator, folder } }) => {
    if (accelerator && folder && !addonFolder()) setAddon(addonIn(() => folder));
    // A worker that lacks both keeps what it has.
    if (!(accelerator && selectAccelerator(accelerator))) selectBackend(backend);
    if ('batch' in job) return port.postMessage({ id, results: runBatch?.(job.batch) }, []);
    const digests = digestsOf(job);
    port.postMessage({ id, digests, buffer: job.buffer }, [digests.buffer, job.buffer]);
  };
  port.postMessage('ready', []);
}

function digestsOf(job: Job): Bytes {
  const s = importState(job.state, job.ends ? 'absorbing' : 'squeezing');
  job.state.fill(0);
  const digests = job.ends ? digestMessages(s as Absorbing, job) : leafDigests(s, job.buffer);
  wipe(s);
  return digests;
}

function digestMessages(s: Absorbing, { buffer, ends, length }: MessagesJob): Bytes {
  const bytes = new Uint8Array(buffer);
  const messages = Array.from(ends, (end, index) => bytes.subarray(index === 0 ? 0 : ends[index - 1], end));
  const joined = new Uint8Array(messages.length * length);
  digestMany(s, messages, length).forEach((digest, index) => {
    joined.set(digest, index * length);
  });
  return joined;
}
