// What the lines of a list say, each in the light of those before it. Nothing here looks at the files or the options.
import { SignedFrame } from './clear-signed';
import {
  type Entry,
  type Line,
  parseLine,
  type Refused,
  refused,
  type Text,
  UNREAD_DIGEST,
} from './parse-line';
import { afterOddLineEnd, showsADigest } from './traces';

// Enough for a digest that is wrapped at every digit.
const REMEMBERED_TEXT = 160;

/** Takes the lines of one list, in order. */
export class ListParser {
  readonly #frame = new SignedFrame();
  #textBefore = '';
  #hasUnsignedEntries = false;

  /** `isSigned` says that a signed part is known to come. */
  constructor(private readonly isSigned: boolean) {}

  /** What the next line says. A `signature` line opens the signed part. */
  parse(whole: string): Line | { readonly kind: 'signature' } {
    const hadBegun = this.#frame.hasBegun;
    const text = this.#frame.read(whole) ?? '';
    if (!hadBegun && this.#frame.hasBegun) {
      return this.#hasUnsignedEntries
        ? refused('the entries above are outside the signed part')
        : { kind: 'signature' };
    }
    const line = parseLine(text);
    if (line.kind === 'text') return this.#inContext(line, text);
    this.#textBefore = line.kind === 'blank' ? afterOddLineEnd(text) || this.#textBefore : '';
    return line.kind === 'entry' && !this.#frame.isInside ? this.#unsigned(line) : line;
  }

  /** Why the list must not end here, if it must not. */
  end(): Refused | undefined {
    return this.#frame.isOpen
      ? refused('the list ends before its signature does, so it may be cut short')
      : undefined;
  }

  /** A digest may be wrapped over several lines. */
  #inContext(line: Text, text: string): Line {
    const joined = `${this.#textBefore} ${text}`;
    const isWrapped = this.#textBefore !== '' && showsADigest(`. ${joined}`);
    this.#textBefore = isWrapped ? '' : joined.slice(-REMEMBERED_TEXT);
    if (isWrapped) return refused(UNREAD_DIGEST);
    const isHeader = this.#frame.isOpen && !this.#frame.isInside && line.name === undefined;
    return isHeader ? { kind: 'blank' } : line;
  }

  #unsigned(entry: Entry): Line {
    if (this.isSigned || this.#frame.hasBegun) return refused('this entry is outside the signed part');
    this.#hasUnsignedEntries = true;
    return entry;
  }
}
