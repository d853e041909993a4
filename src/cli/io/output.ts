import { fstatSync } from 'node:fs';
import { codeOf, Failure, reasonOf, Status } from '../failure';
import type { Digest } from '../recipe';
import { isTerminal, writeAll } from './descriptors';
import { encodeName } from './names';
import { hideProgress, isProgressShown } from './progress';

/** How a digest is written. `colons` is hex with a colon between bytes. */
export type Encoding = 'hex' | 'colons' | 'base64' | 'raw';

const BUFFER_SIZE = 64 << 10;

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

  write(text: string): void {
    if ((this.#text += text).length >= BUFFER_SIZE) this.flush();
  }

  writeDigest(digest: Digest, encoding: Encoding): void {
    if (typeof digest === 'string' && encoding === 'hex') return this.write(digest);
    let skipped = ':'.length;
    for (const piece of typeof digest === 'string' ? [Buffer.from(digest, 'hex')] : digest) {
      const bytes = Buffer.from(piece);
      if (encoding === 'raw') {
        this.flush();
        this.#send(bytes);
      } else if (encoding === 'colons') {
        this.write(bytes.toString('hex').replace(/../g, ':$&').slice(skipped));
        skipped = 0;
      } else this.write(bytes.toString(encoding));
    }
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
    if (isProgressShown() && !fstatSync(this.fd).isFile()) hideProgress();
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
  hideProgress();
  const line = `keccak-sponge: ${message}\n`;
  try {
    if (isTerminal(2)) process.stderr.write(line);
    else writeAll(2, Buffer.from(line));
  } catch {
    // There is nowhere left to report it, and the exit status still tells.
  }
}

/** Like {@link warn}, but after all that standard output was given, so that the two keep their order. */
export function warnInOrder(message: string): void {
  stdout.flush();
  warn(message);
}
