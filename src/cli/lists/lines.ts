// From the bytes of a list to its lines, whatever saved it.
import { decodeName } from '../io/names';

const MAX_LINE = 64 << 10;
const SNIFFED_BYTES = 4;

/**
 * The lines of a list in UTF-8 or UTF-16, which end in LF, CRLF or CR, or in NUL if `endsInNul`. Throws at the
 * first sign that this is no list, so that a huge file given by mistake is not read on.
 */
export function splitLines(
  chunks: Iterable<Uint8Array>,
  endsInNul: boolean,
  digestLength = 0,
): Generator<string> {
  // Lists that were joined have a byte-order mark in front of any line.
  const decode = (line: string): string => decoded(line.replace(/^(\xef\xbb\xbf)+/, ''));
  return split(inUtf8(chunks), endsInNul, decode, MAX_LINE + 3 * digestLength);
}

/** The names that end in NUL. Each keeps all its bytes. */
export function splitAtNul(chunks: Iterable<Buffer>): Generator<string> {
  return split(chunks, true, decoded);
}

function* split(
  chunks: Iterable<Buffer>,
  endsInNul: boolean,
  decode: (line: string) => string,
  maxLine = MAX_LINE,
): Generator<string> {
  // A CR at the very end may be half of a CRLF, so it waits for the next chunk.
  const lineEnd = endsInNul ? '\0' : /\r?\n|\r(?!$)/;
  let [rest, count] = ['', 0];
  const checked = (line: string): string => {
    if (line.includes('\0')) throw new Error(`line ${count + 1} holds NUL, ${causeOfNul(count)}`);
    if (line.length > maxLine)
      throw new Error(`line ${count + 1} is over 64 KiB, so this is no list, or needs -l`);
    return line;
  };
  const textOf = (line: string): string => (/[\x80-\xff]/.test(line) ? decode(line) : line);
  // One character stands for one byte until a line is whole.
  for (const chunk of chunks) {
    const text = rest + chunk.toString('latin1');
    // Most lists are ASCII with Unix's line ends, and their lines need no closer look.
    const isPlain = !endsInNul && !/[\0\r\x80-\xff]/.test(text);
    const lines = text.split(isPlain ? '\n' : lineEnd);
    rest = lines.pop() as string;
    for (const line of lines) {
      yield isPlain && line.length <= maxLine ? line : textOf(checked(line));
      count++;
    }
    checked(withoutCr(rest));
  }
  if (rest !== '') yield textOf(endsInNul ? rest : withoutCr(rest));
}

function causeOfNul(linesBefore: number): string {
  return linesBefore === 0
    ? 'so this is no list; if its lines end in NUL, add -z'
    : 'so this is no list, or goes on in UTF-16; save all of it in one encoding';
}

function withoutCr(line: string): string {
  return line.endsWith('\r') ? line.slice(0, -1) : line;
}

function decoded(line: string): string {
  return decodeName(Buffer.from(line, 'latin1'));
}

function* inUtf8(chunks: Iterable<Uint8Array>): Generator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for (let chunk of chunks) {
    if (head) {
      chunk = head = Buffer.concat([head, chunk]);
      if (head.length < SNIFFED_BYTES) continue;
      decoder = utf16DecoderFor(head);
      head = undefined;
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : Buffer.from(chunk);
  }
  if (head) yield head;
  else if (decoder) yield Buffer.from(decoder.decode());
}

/** UTF-16 shows by its byte-order mark, or by the zero halves of two ASCII characters. */
function utf16DecoderFor([a, b, c, d]: Uint8Array): TextDecoder | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0))
    return new TextDecoder('utf-16le');
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0))
    return new TextDecoder('utf-16be');
  return undefined;
}
