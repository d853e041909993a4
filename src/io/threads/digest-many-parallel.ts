import { statesAtOnce } from '../../core/backend/active';
import { ByteArray } from '../../core/bytes/arrays';
import { wrongType } from '../../core/bytes/errors';
import type { CheckedInput } from '../../core/bytes/input';
import { checkInputs } from '../../core/bytes/lists';
import { readOptions, refuseExtraOptions } from '../../core/bytes/options';
import { inputChanged } from '../../core/bytes/sizes';
import { byteLengthOf, writeAt } from '../../core/bytes/utf8';
import { cloneOf } from '../../core/sponge/value';
import {
  absorb,
  type Absorbing,
  type Bytes,
  digest,
  digestMany,
  exportState,
  type Input,
  wipe,
} from '../../index';
import { onBehalfOf, Operation } from '../stream/operation';
import { piecesOf } from '../stream/pieces';
import type { ParallelOptions } from './absorb-parallel';
import { JOB_BYTES, MOST_JOB_BYTES, Pipeline } from './pipeline';
import { checkThreads } from './pool';
import type { MessagesJob } from './protocol';
import { areMessagesWorthSending } from './worth';

/** The options of {@link digestManyParallel}. It has no one sponge so far, and so no `onProgress`. */
export type DigestManyOptions = Pick<ParallelOptions, 'threads' | 'signal'>;

const CALLER = 'digestManyParallel';

// A message travels as a copy, so a larger one stays on the calling thread, and memory stays bounded.
const MAX_MESSAGE_SIZE = 8 << 20;

// The least that a message costs, in bytes of input: about one block.
const MESSAGE_COST = 128;

/**
 * Equals `digestMany`, on several threads. Leave the inputs unchanged until it settles. The calling thread does the work
 * for a custom sponge, for less than about 1 MiB in all, for a message or a digest over 8 MiB, for what an accelerator
 * hashes faster than it could be copied, and where no worker can start.
 */
export async function digestManyParallel(
  s: Absorbing,
  inputs: readonly Input[],
  length?: number,
  options?: DigestManyOptions,
): Promise<Bytes[]> {
  refuseExtraOptions(CALLER, arguments, 4);
  const given = readOptions(CALLER, options, ['threads', 'signal'], Array.isArray(inputs) ? inputs : []);
  const threads = checkThreads(CALLER, given.threads);
  onBehalfOf(CALLER, () => digestMany(s, [], length));
  if (!Array.isArray(inputs)) throw wrongType(CALLER, 'inputs', 'an array', inputs);
  const size = length ?? (s.params.outputLength as number);
  const groups = groupsOf(inputs, size);
  const start = cloneOf(CALLER, s);
  try {
    return await Operation.run(CALLER, given.signal, (operation) =>
      digestGroups(operation, start, groups, size, threads),
    );
  } finally {
    wipe(start);
  }
}

/** Consecutive messages that make one job, and their total size. */
interface Group {
  readonly messages: CheckedInput[];
  /** The size of each in bytes, as it was when it was checked. */
  readonly sizes: number[];
  bytes: number;
}

/** Checks each input, and notes its size before any other code can run. */
function groupsOf(inputs: readonly unknown[], length: number): Group[] {
  const groups: Group[] = [];
  // A job ends when every state has a message, unless that would make it too large.
  const width = statesAtOnce();
  let group: Group | undefined;
  for (const message of checkInputs(CALLER, inputs)) {
    const bytes = byteLengthOf(message);
    if (group === undefined || bytes > MAX_MESSAGE_SIZE)
      groups.push((group = { messages: [], sizes: [], bytes: 0 }));
    const count = group.messages.push(message);
    group.sizes.push(bytes);
    group.bytes += bytes;
    const cost = group.bytes + count * (MESSAGE_COST + length);
    const isFull = cost >= (count % width === 0 ? JOB_BYTES : MOST_JOB_BYTES);
    if (isFull || bytes > MAX_MESSAGE_SIZE) group = undefined;
  }
  return groups;
}

async function digestGroups(
  operation: Operation,
  s: Absorbing,
  groups: readonly Group[],
  length: number,
  threads: number,
): Promise<Bytes[]> {
  const digests: Bytes[] = [];
  const pipeline = new Pipeline<Bytes[]>(operation, threads, (some) => digests.push(...some));
  const canTravel = groups.length > 1 && s.params.name !== 'custom' && length <= MAX_MESSAGE_SIZE;
  let state: Bytes | undefined;
  try {
    for (const group of groups) {
      const { messages, bytes } = checkStillReadable(group);
      if (messages.length === 1 && bytes > MAX_MESSAGE_SIZE) {
        await pipeline.add([await digestInPieces(operation, s, messages[0], length)]);
        continue;
      }
      const send =
        canTravel && areMessagesWorthSending(s.params, messages.length, bytes)
          ? pipeline.worker()
          : undefined;
      const job = send && pack(group, pipeline.buffer(bytes), (state ??= exportState(s)), length);
      const joined = job && send(job, messages.length * length);
      const split = (all: Bytes): Bytes[] => messages.map((_, i) => all.slice(i * length, (i + 1) * length));
      await pipeline.add(joined?.then(split) ?? digestMany(s, messages, length));
      await operation.pace(JOB_BYTES);
    }
  } finally {
    // Each worker has its own copy by now.
    state?.fill(0);
  }
  await pipeline.drain();
  return digests;
}

// Other code has run since the first check, and may have shrunk or detached a buffer.
function checkStillReadable(group: Group): Group {
  group.messages.forEach((message, index) => {
    if (typeof message !== 'string' && message.length !== group.sizes[index]) throw inputChanged(CALLER);
  });
  return group;
}

async function digestInPieces(
  operation: Operation,
  s: Absorbing,
  message: CheckedInput,
  length: number,
): Promise<Bytes> {
  let soFar = cloneOf(CALLER, s);
  try {
    for (const piece of piecesOf(CALLER, message)) {
      const before = soFar;
      soFar = absorb(before, piece);
      wipe(before);
      await operation.pace(piece.length);
    }
    return digest(soFar, length);
  } finally {
    wipe(soFar);
  }
}

function pack({ messages }: Group, buffer: ArrayBuffer, state: Bytes, length: number): MessagesJob {
  const bytes = new ByteArray(buffer);
  const ends = new Uint32Array(messages.length);
  let end = 0;
  messages.forEach((message, index) => (ends[index] = end += writeAt(bytes, end, message)));
  return { state, buffer, ends, length };
}
