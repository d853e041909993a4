// What passes between the pool and a worker, and what the pool needs from a platform.
import type { Backend } from '../../backend';
import type { Bytes } from '../../index';

/** Whole leaves of a tree hash, which fill the buffer. */
export interface LeavesJob {
  /** A saved, padded sponge of that tree hash. */
  readonly state: Bytes;
  readonly buffer: ArrayBuffer;
  readonly ends?: undefined;
}

/** Messages packed end to end, since cloning a small array costs ten times its hash. */
export interface MessagesJob {
  /** The saved sponge that each message goes into. */
  readonly state: Bytes;
  readonly buffer: ArrayBuffer;
  /** Where each message ends in the buffer. */
  readonly ends: Uint32Array;
  readonly length: number;
}

/** Work for a worker. Its buffer is transferred there and back, not copied. */
export type Job = LeavesJob | MessagesJob;

/** Says that a request is done. */
export interface Receipt {
  /** That of the request. */
  readonly id: number;
}

/** The joined digests, and the job's buffer, to be filled again. */
export interface Result extends Receipt {
  readonly digests: Bytes;
  readonly buffer: ArrayBuffer;
}

/** A batch of files. Only the command sends these, and only its workers know them. */
export interface CommandJob {
  readonly batch: unknown;
}

/** What the command's worker made of a batch. */
export interface CommandResult extends Receipt {
  readonly results: unknown;
}

/** Sends a job to a worker. It rejects if the worker dies first. */
export interface Send {
  (job: Job): Promise<Result>;
  (job: CommandJob): Promise<CommandResult>;
}

/** To a worker. */
export interface Request {
  readonly id: number;
  readonly job: Job | CommandJob;
  readonly backend: Backend;
  /** The accelerator in use, if any, and the folder of its addon. */
  readonly accelerator?: string | undefined;
  readonly folder?: string | undefined;
}

/** From a worker: `'ready'` once, and then a result for each job. */
export type Reply = 'ready' | Result | CommandResult;

/** A worker's end of the channel. */
export interface Port {
  onmessage: (event: { readonly data: Request }) => void;
  postMessage(reply: Reply, transfer: ArrayBuffer[]): void;
}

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
