// How digests and the lines of a list are written.
import { STDIN } from './descriptors';
import { escapeForList, escapeForPeople } from './names';
import type { Output } from './output';

/** How a digest is written. `colons` is hex with a colon between bytes. */
export type Encoding = 'hex' | 'colons' | 'base64' | 'raw';

/** A digest in lower-case hex, or in pieces, of which all but the last are a multiple of 3 bytes long. */
export type Digest = string | Iterable<Uint8Array>;

/** Writes a digest. */
export function writeDigest(output: Output, digest: Digest, encoding: Encoding): void {
  if (typeof digest === 'string' && encoding === 'hex') return output.write(digest);
  let isFirst = true;
  for (const piece of typeof digest === 'string' ? [Buffer.from(digest, 'hex')] : digest) {
    const bytes = Buffer.from(piece);
    if (encoding === 'raw') output.write(bytes);
    else if (encoding !== 'colons') output.write(bytes.toString(encoding));
    else
      output.write(
        bytes
          .toString('hex')
          .replace(/../g, ':$&')
          .slice(isFirst ? 1 : 0),
      );
    isFirst = false;
  }
}

/** A name as a line holds it, and the mark that starts the line if the name is escaped. */
export interface Spelling {
  readonly mark: '' | '\\';
  readonly spelled: string;
}

/** Spells a name by `escape`, the rule of the line's format, unless it goes to a terminal, which needs more. */
export function spell(name: string, isForPeople: boolean, escape = escapeForList): Spelling {
  const spelled = isForPeople ? escapeForPeople(name) : escape(name);
  return { mark: spelled === name ? '' : '\\', spelled };
}

/** The name of a list, as a message shows it. */
export function shownName(list: string): string {
  return list === STDIN ? 'standard input' : escapeForPeople(list);
}
