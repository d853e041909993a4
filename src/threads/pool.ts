// The workers, which all calls share. They start as the load calls for them, and stay.
import { launcher } from '#launcher';
import { activeBackend } from '../backend/index';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import type { Job, Result } from './job';
import type { Reply, Thread } from './protocol';
import { WORKER_SOURCE } from './worker.built';

interface Member {
  readonly thread: Thread;
  /** Its unanswered jobs, oldest first. */
  readonly queue: { resolve(result: Result): void; reject(cause: unknown): void }[];
  isReady: boolean;
}

// Starting a few at a time stops the pool from growing past what the calling thread can keep busy.
const MOST_STARTING = 2;

const members: Member[] = [];
let canStart = true;

/** Checks a `threads` option, which defaults to the number of cores. */
export function checkThreads(caller: string, threads: unknown): number {
  return threads === undefined ? launcher.cores() : checkInteger(caller, 'threads', threads, 1, MAX_TOTAL);
}

/** How many of the first `threads` workers can take a job. */
export function readyWorkers(threads: number): number {
  return ready(threads).length;
}

/**
 * Transfers a job to the least busy of the first `threads` workers. While none is ready it returns `undefined`,
 * and the job stays the caller's: a worker that fails to start never has a buffer to lose.
 */
export function dispatch(job: Job, threads: number): Promise<Result> | undefined {
  const member: Member | undefined = ready(threads).sort((a, b) => a.queue.length - b.queue.length)[0];
  if (member?.queue.length !== 0) grow(threads);
  if (member === undefined) return undefined;
  return new Promise((resolve, reject) => {
    member.thread.post({ job, backend: activeBackend() }, [job.buffer]);
    member.queue.push({ resolve, reject });
    member.thread.setBusy(true);
  });
}

function ready(threads: number): Member[] {
  return members.slice(0, threads).filter(({ isReady }) => isReady);
}

function grow(threads: number): void {
  while (canStart && members.length < threads && members.length - readyWorkers(threads) < MOST_STARTING) {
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
    else member.queue.shift()?.resolve(reply);
    if (member.queue.length === 0) member.thread.setBusy(false);
  };
  const onDeath = (cause: unknown): void => {
    if (!members.includes(member)) return;
    members.splice(members.indexOf(member), 1);
    // Most likely a policy forbids workers, and every further try would be reported as a violation.
    if (!member.isReady) canStart = false;
    member.thread.terminate();
    for (const { reject } of member.queue.splice(0)) reject(cause);
  };
  const member: Member = {
    thread: launcher.launch(WORKER_SOURCE, onReply, onDeath),
    queue: [],
    isReady: false,
  };
  member.thread.setBusy(false);
  return member;
}
