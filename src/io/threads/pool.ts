// The workers, which all calls share. They start as the load calls for them, and stay.
import { launcher } from '#launcher';
import { activeAccelerator, activeBackend } from '../../backend';
import { addonFolder } from '../../core/backend/active';
import { checkInteger, MAX_TOTAL } from '../../core/bytes/numbers';
import type { Receipt, Reply, Request, Send, Thread } from './protocol';
import { WORKER_SOURCE } from './worker.built';

interface Member {
  readonly thread: Thread;
  /** Its unanswered jobs, by id. Were replies matched by their order, a send that was cut off would shift them all. */
  readonly queue: Map<number, { resolve(reply: Receipt): void; reject(cause: unknown): void }>;
  isReady: boolean;
}

// Starting a few at a time stops the pool from growing past what the calling thread can keep busy.
const MOST_STARTING = 2;

// Replies are read only between the calling thread's own jobs, so a worker needs a few in hand to stay busy.
const MOST_QUEUED = 3;

const members: Member[] = [];
let canStart = true;
let lastId = 0;

/** Checks a `threads` option, which defaults to the number of cores. */
export function checkThreads(caller: string, threads: unknown): number {
  if (threads !== undefined) return checkInteger(caller, 'threads', threads, 1, MAX_TOTAL);
  // A host may hide its cores, as 0 or as no number.
  return Math.max(1, launcher.cores() | 0);
}

/** How many workers have said that they are ready. */
export function readyWorkers(): number {
  return members.filter(({ isReady }) => isReady).length;
}

/**
 * The way to send one job, at once, to the least busy of the first `count` workers. If none has room, the work
 * stays the caller's. So does all work until a worker is ready: one that fails to start has no buffer to lose.
 */
export function findWorker(count: number, mostQueued = MOST_QUEUED): Send | undefined {
  const free = members.slice(0, count).filter(({ isReady, queue }) => isReady && queue.size < mostQueued);
  const member: Member | undefined = free.sort((a, b) => a.queue.size - b.queue.size)[0];
  if (member?.queue.size !== 0) grow(count);
  return member && (((job: Request['job']) => send(member, job)) as Send);
}

function send({ thread, queue }: Member, job: Request['job']): Promise<Receipt> {
  return new Promise((resolve, reject) => {
    const id = ++lastId;
    const accelerator = activeAccelerator();
    const kernel = { backend: activeBackend(), accelerator, folder: accelerator && addonFolder() };
    thread.post({ id, job, ...kernel }, 'buffer' in job ? [job.buffer] : []);
    queue.set(id, { resolve, reject });
    thread.setBusy(true);
  });
}

function grow(count: number): void {
  while (canStart && members.length < count && members.length - readyWorkers() < MOST_STARTING) {
    try {
      members.push(start());
    } catch {
      canStart = false;
    }
  }
}

function start(): Member {
  const onReply = (reply: Reply): void => {
    if (reply === 'ready') member.isReady = true;
    else {
      member.queue.get(reply.id)?.resolve(reply);
      member.queue.delete(reply.id);
    }
    if (member.queue.size === 0) member.thread.setBusy(false);
  };
  const onDeath = (cause: unknown): void => {
    if (!members.includes(member)) return;
    members.splice(members.indexOf(member), 1);
    // Most likely a policy forbids workers, and every further try would be reported as a violation.
    if (!member.isReady) canStart = false;
    member.thread.terminate();
    for (const { reject } of member.queue.values()) reject(cause);
  };
  const member: Member = {
    thread: launcher.launch(WORKER_SOURCE, onReply, onDeath),
    queue: new Map(),
    isReady: false,
  };
  member.thread.setBusy(false);
  return member;
}
