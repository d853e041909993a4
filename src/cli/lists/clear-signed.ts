// The frame that `gpg --clear-sign` puts around a list: RFC 9580, section 7. The signature is not verified.

const BEGIN = '-----BEGIN PGP SIGNED MESSAGE-----';
const SIGNATURE = '-----BEGIN PGP SIGNATURE-----';
const END = '-----END PGP SIGNATURE-----';
const HEADER = /^(Hash|Charset|Version|Comment|MessageID): /;
const SIGNATURE_DATA = /^[A-Za-z\d+/]*=*$|^=[A-Za-z\d+/]{4}$/;

/** Follows a list through its frame, line by line. Only one message counts as signed. */
export class SignedFrame {
  #part: 'before' | 'headers' | 'signed' | 'signature' | 'after' = 'before';

  /** Whether the last line that was read is signed. */
  get isInside(): boolean {
    return this.#part === 'signed';
  }

  /** Whether the message has begun. */
  get hasBegun(): boolean {
    return this.#part !== 'before';
  }

  /** Whether it has begun and not ended. */
  get isOpen(): boolean {
    return this.hasBegun && this.#part !== 'after';
  }

  /** What a line says, or undefined if it is part of the frame. */
  read(line: string): string | undefined {
    if (this.#part === 'after') return line;
    if (this.#part === 'before') return line.trimEnd() === BEGIN ? this.#enter('headers') : line;
    // The signature does not cover spaces at the end of a line, so they must not change a name.
    const text = withoutTrailingBlanks(line);
    if (this.#part === 'signed')
      return text === SIGNATURE ? this.#enter('signature') : text.replace(/^- /, '');
    if (this.#part === 'headers' && text === '') return this.#enter('signed');
    if (this.#part === 'signature' && text === END) return this.#enter('after');
    return HEADER.test(text) || (this.#part === 'signature' && SIGNATURE_DATA.test(text)) ? undefined : text;
  }

  #enter(part: 'headers' | 'signed' | 'signature' | 'after'): undefined {
    this.#part = part;
  }
}

function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end--;
  return line.slice(0, end);
}
