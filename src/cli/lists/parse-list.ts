// What the lines of a list say, each in the light of those around it. Nothing here looks at the files or the options.
import { opensSignedMessage, SignedFrame } from './clear-signed';
import { type Line, parseLine, refused, UNREAD_DIGEST } from './parse-line';
import { showsADigest } from './traces';

/** A line, or the start of a signed message, with its place and its size in characters. */
export interface Item {
  readonly line: Line | { readonly kind: 'signature' };
  readonly lineNumber: number;
  readonly size: number;
}

// So much is read before anything is checked, to see whether the list is signed.
const LOOKAHEAD = 64 << 10;
// Enough for a digest that is wrapped at every digit.
const REMEMBERED_TEXT = 160;

const UNSIGNED = 'this entry is outside the signed part of the list';

/** Parses each line. */
export function* parseList(lines: Generator<string>): Generator<Item> {
  const head = take(lines, LOOKAHEAD);
  const [frame, isSigned] = [new SignedFrame(), head.some(opensSignedMessage)];
  let [lineNumber, textBefore, hasUnsignedEntries] = [0, '', false];
  const at = (line: Item['line'], size = 0): Item => ({ line, lineNumber, size });
  for (const part of [head, lines]) {
    for (const whole of part) {
      lineNumber++;
      const [hadBegun, text] = [frame.hasBegun, frame.read(whole)];
      if (frame.hasBegun && !hadBegun) {
        yield at({ kind: 'signature' });
        if (hasUnsignedEntries)
          yield at(refused('the entries above are outside the signed part of the list'));
      }
      let line = parseLine(text ?? '');
      if (line.kind === 'text') {
        // A digest may be wrapped over several lines.
        const joined = `${textBefore} ${text}`;
        if (textBefore !== '' && showsADigest(`. ${joined}`)) line = refused(UNREAD_DIGEST);
        else if (frame.isOpen && !frame.isInside && line.name === undefined) line = { kind: 'blank' };
        textBefore = line.kind === 'refused' ? '' : joined.slice(-REMEMBERED_TEXT);
      } else if (line.kind !== 'blank') textBefore = '';
      if (line.kind === 'entry' && !frame.isInside) {
        if (isSigned || frame.hasBegun) line = refused(UNSIGNED);
        else hasUnsignedEntries = true;
      }
      yield at(line, whole.length + 1);
    }
  }
  if (frame.isOpen) yield at(refused('the list ends before its signature does, so it may be cut short'));
}

/** The first lines. The rest stay in the generator, which a `break` would close. */
function take(lines: Generator<string>, size: number): string[] {
  const head: string[] = [];
  for (let next, left = size; left > 0 && !(next = lines.next()).done; left -= next.value.length + 1) {
    head.push(next.value);
  }
  return head;
}
