// From the bytes of a list to its lines. A byte-order mark names the encoding, and with none the list is bytes.
import { decodeName } from '../io/names';

const MAX_LINE = 64 << 10;
const UTF16_MARKS: Readonly<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/**
 * The lines of a list, which end in LF, CRLF or CR, or in NUL if `endsInNul`. Throws at the first sign that this is
 * no list, so that a huge file given by mistake is not read on.
 */
export function splitLines(
  chunks: Iterable<Buffer>,
  endsInNul: boolean,
  digestLength = 0,
): Generator<string> {
  // Lists that were joined have a byte-order mark in front of any line.
  const decode = (line: string): string => decoded(line.replace(/^(\xef\xbb\xbf)+/, ''));
  return split(withoutUtf16(chunks), endsInNul, decode, MAX_LINE + 3 * digestLength);
}

/** The names that end in NUL. Each keeps all its bytes. */
export function splitAtNul(chunks: Iterable<Buffer>): Generator<string> {
  return split(chunks, true, decoded, MAX_LINE);
}

function* split(
  chunks: Iterable<Buffer>,
  endsInNul: boolean,
  decode: (line: string) => string,
  maxLine: number,
): Generator<string> {
  // A CR at the very end may be half of a CRLF, so it waits for the next chunk.
  const lineEnd = endsInNul ? '\0' : /\r?\n|\r(?!$)/;
  let [rest, lineNumber] = ['', 1];
  const check = (line: string): void => {
    if (line.includes('\0'))
      throw new Error(
        `line ${lineNumber} holds NUL; save the list as UTF-8, or add -z if its lines end in NUL`,
      );
    if (line.length > maxLine)
      throw new Error(`line ${lineNumber} is over 64 KiB, so this is no list, or needs -l`);
  };
  // One character stands for one byte until a line is whole.
  for (const chunk of chunks) {
    const lines = (rest + chunk.toString('latin1')).split(lineEnd);
    rest = lines.pop() as string;
    for (const line of lines) {
      check(line);
      yield /[\x80-\xff]/.test(line) ? decode(line) : line;
      lineNumber++;
    }
    check(rest);
  }
  if (rest !== '') yield decode(endsInNul ? rest : rest.replace(/\r$/, ''));
}

function decoded(line: string): string {
  return decodeName(Buffer.from(line, 'latin1'));
}

/** The same chunks, converted to UTF-8 if they start with the byte-order mark of UTF-16. */
function* withoutUtf16(chunks: Iterable<Buffer>): Generator<Buffer> {
  let head = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for (let chunk of chunks) {
    // A pipe may deliver the two bytes of the mark one at a time.
    if (head.length < 2) {
      chunk = head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      const encoding = UTF16_MARKS[head.toString('hex', 0, 2)];
      if (encoding) decoder = new TextDecoder(encoding);
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  if (head.length < 2) yield head;
  if (decoder) yield Buffer.from(decoder.decode());
}
