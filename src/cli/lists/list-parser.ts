// What the lines of a list say, each in the light of those before it.
import { SignedFrame } from './clear-signed';
import { type Line, NO_ENTRY, parseLine, type Refused, refused } from './parse-line';

/** Takes the lines of one list, in order. */
export class ListParser {
  readonly #frame = new SignedFrame();
  #hasEntries = false;

  /** `isSigned` says that a signed part is known to come. */
  constructor(
    private readonly isSigned: boolean,
    private readonly length?: number,
  ) {}

  /** What the next line says. A `signature` line opens the signed part. */
  parse(whole: string): Line | { readonly kind: 'signature' } {
    const hadBegun = this.#frame.hasBegun;
    const text = this.#frame.read(whole) ?? '';
    if (!hadBegun && this.#frame.hasBegun) {
      return this.#hasEntries
        ? refused('the entries above are outside the signed part')
        : { kind: 'signature' };
    }
    const line = parseLine(text, this.length);
    if (line.kind === 'title' && this.#hasEntries) return NO_ENTRY;
    if (line.kind !== 'entry') return line;
    this.#hasEntries = true;
    const isOutside = (this.isSigned || this.#frame.hasBegun) && !this.#frame.isInside;
    return isOutside ? refused('this entry is outside the signed part') : line;
  }

  /** Why the list must not end here, if it must not. */
  end(): Refused | undefined {
    return this.#frame.isOpen
      ? refused('the list ends before its signature does, so it may be cut short')
      : undefined;
  }
}
