import { getSystemErrorMap } from 'node:util';

/** The exit statuses. A closed pipe gets the one that a shell shows for a program ended by SIGPIPE. */
export const Status = { ok: 0, failed: 1, usage: 2, closedPipe: 141 } as const;

/** An exit status. */
export type Status = (typeof Status)[keyof typeof Status];

/** An expected fault. Its message is one line, with the cause and, where there is one, the fix. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: Status = Status.failed,
  ) {
    super(message);
  }
}

/** The fault of a wrong command line. */
export function usageError(message: string): Failure {
  return new Failure(message, Status.usage);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** What went wrong, in one line. Node's own message is not used for system errors: it repeats the path, unescaped. */
export function reasonOf(error: unknown): string {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a directory';
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message.split('\n')[0];
}
