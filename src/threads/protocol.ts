// What passes between the pool and a worker, and what the pool needs from a platform.
import type { Backend } from '../backend/index';
import type { Job, Result } from './job';

/** To a worker. */
export interface Request {
  readonly job: Job;
  readonly backend: Backend;
}

/** From a worker: `'ready'` once, and then a result for each request, in order. */
export type Reply = 'ready' | Result;

/** A running worker. */
export interface Thread {
  readonly post: (request: Request, transfer: ArrayBuffer[]) => void;
  /** Says whether it has work, for which the process must stay alive. */
  readonly setBusy: (isBusy: boolean) => void;
  readonly terminate: () => void;
}

/** A platform's workers. The `#launcher` import picks one by export condition. */
export interface Launcher {
  readonly cores: () => number;
  /** Runs `script`, in which `port` is its end of the channel. It may throw, or call `onDeath` more than once. */
  readonly launch: (
    script: string,
    onReply: (reply: Reply) => void,
    onDeath: (cause: unknown) => void,
  ) => Thread;
}
