import { fstatSync } from 'node:fs';
import { codeOf, Failure, reasonOf, Status } from '../failure';
import { isTerminal, writeAll } from './descriptors';
import { encodeName } from './names';

const BUFFER_SIZE = 64 << 10;

let hasStatusLine = false;

/** Buffered output, to standard output or a file. A failed write ends the run. */
export class Output {
  #text = '';
  #isTerminal: boolean | undefined;

  constructor(
    readonly fd: number,
    private readonly name: string,
  ) {}

  get isTerminal(): boolean {
    return (this.#isTerminal ??= this.fd === 1 && isTerminal(1));
  }

  write(data: string | Uint8Array): void {
    if (typeof data !== 'string') {
      this.flush();
      this.#send(data);
    } else if ((this.#text += data).length >= BUFFER_SIZE) this.flush();
  }

  /** Writes the text that is all of a successful run. */
  print(text: string): Status {
    this.write(`${text}\n`);
    return Status.ok;
  }

  flush(): void {
    const text = this.#text;
    this.#text = '';
    if (text !== '') this.#send(encodeName(text));
  }

  #send(bytes: Uint8Array): void {
    // Output to a pipe may reach the same terminal, through `tee` for instance.
    if (hasStatusLine && !fstatSync(this.fd).isFile()) clearStatusLine();
    try {
      // A Windows console shows UTF-8 rightly only through Node's stream.
      if (this.isTerminal) process.stdout.write(bytes);
      else writeAll(this.fd, bytes);
    } catch (error) {
      const isClosed = codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET';
      throw new Failure(
        `cannot write ${this.name}: ${reasonOf(error)}`,
        isClosed ? Status.closedPipe : Status.failed,
      );
    }
  }
}

/** Standard output. */
export const stdout: Output = new Output(1, 'standard output');

/** Writes one line to standard error. Names in it must be escaped already. */
export function warn(message: string): void {
  clearStatusLine();
  writeError(`keccak-sponge: ${message}\n`);
}

/** Like {@link warn}, but after all that standard output was given, so that the two keep their order. */
export function warnInOrder(message: string): void {
  stdout.flush();
  warn(message);
}

/** Shows a line on the terminal that the next one, or any other output, replaces. */
export function showStatusLine(line: string): void {
  hasStatusLine = true;
  writeError(`\r${line}\x1b[K`);
}

/** Whether the terminal shows a status line now. */
export function isStatusLineShown(): boolean {
  return hasStatusLine;
}

/** Erases the status line, if one is shown. */
export function clearStatusLine(): void {
  if (hasStatusLine) writeError('\r\x1b[K');
  hasStatusLine = false;
}

function writeError(text: string): void {
  try {
    if (isTerminal(2)) process.stderr.write(text);
    else writeAll(2, Buffer.from(text));
  } catch {
    // There is nowhere left to report it, and the exit status still tells.
  }
}
