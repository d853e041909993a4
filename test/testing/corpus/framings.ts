import {
  absorb,
  absorbItem,
  concat,
  cshake128,
  digest,
  digestMany,
  encodeString,
  hmac,
  type Input,
  keccak256,
  kmac128,
  kmac256,
  rightEncode,
  sha3_256,
  shake128,
  toBase64,
  toHex,
  tuplehash128,
} from '../../../src';
import { id } from '../../../src/ethereum';
import * as merlin from '../../../src/strobe/merlin';
import { hash as foreign } from '../support';
import { type Entry, type Framing, fromLatin1, H, items, latin1, merkle, unambiguous } from './entry';

const joined = (fields: Input[], glue: Input) => concat(...fields.flatMap((field) => [glue, field]).slice(1));
const asText =
  (encode: (field: string) => string, glue = ''): Framing =>
  (fields) =>
    H(fromLatin1(fields.map(latin1).map(encode).join(glue)));
const refusing =
  (isBad: (field: Uint8Array) => boolean, f: Framing): Framing =>
  (fields) => {
    if (fields.some(isBad)) throw new Error('a bad field');
    return f(fields);
  };
const strictly = (field: Uint8Array) =>
  new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(field);
const [ZERO, ONE] = [Uint8Array.of(0), Uint8Array.of(1)];
const keyed = kmac256.sponge('key', 32);
const drawn = (t: merlin.Transcript) => merlin.challenge(t, 'c', 32)[1];
const missing = (flawed: Framing, mended: Framing, first: Input[], second: Input[]): Entry => ({
  ...unambiguous(flawed, mended, first.length === second.length ? first.length : undefined),
  missed: () => [flawed(first.map((field) => concat(field))), flawed(second.map((field) => concat(field)))],
});

// A leaf of 63 bytes starts with that number, and so does one digest in 256.
const luckyLeaf = Array.from({ length: 4096 }, (_, i) => concat(`${i}`)).find(
  (leaf) => H(Uint8Array.of(leaf.length), leaf)[0] === 63,
)!;
const sizedLeaf = (leaf: Uint8Array) => {
  if (leaf.length > 255) throw new Error('too long');
  return H(Uint8Array.of(leaf.length), leaf);
};

export const FRAMINGS: Record<string, Record<string, Entry>> = {
  'Plain mistakes': {
    concatenation: unambiguous(
      (fields) => H(...fields),
      (fields) => tuplehash128(fields, 32),
    ),
    'zero padding': unambiguous(
      ([a]) => H(a, new Uint8Array(-a.length & 31)),
      ([a]) => H(a, ONE, new Uint8Array(~a.length & 31)),
      1,
    ),
    'dropped empty fields': unambiguous((fields) => items(fields.filter(({ length }) => length > 0)), items),
    'a length of one byte': unambiguous(
      ([a, b]) => H(Uint8Array.of(a.length), a, b),
      refusing(
        ({ length }) => length > 255,
        ([a, b]) => H(Uint8Array.of(a.length), a, b),
      ),
      2,
    ),
    'no length on the first of any number of fields': unambiguous(
      ([first, ...rest]) => H(first, ...rest.map((field) => concat(field, rightEncode(field.length)))),
      items,
    ),
  },
  Delimiters: {
    'of three bytes': unambiguous(
      (fields) => H(joined(fields, '<|>')),
      refusing(
        (field) => field.includes(0x7c),
        (fields) => H(joined(fields, '<|>')),
      ),
      3,
    ),
    'of 1,000 bytes': unambiguous(
      ([a, b]) => H(a, shake128('glue', 1000), b),
      ([a, b]) => H(encodeString(a), shake128('glue', 1000), b),
      2,
    ),
    'in a JSON template': unambiguous(
      ([user, role]) => H('{"user":"', user, '","role":"', role, '"}'),
      ([user, role]) => H(JSON.stringify({ user: latin1(user), role: latin1(role) })),
      2,
    ),
    'between fields in another order, on a keyed sponge': unambiguous(
      ([a, b, c]) => digest([c, '&from=', a].reduce(absorb, absorbItem(keyed, b))),
      ([a, b, c]) => digest([c, a].reduce(absorbItem, absorbItem(keyed, b))),
      3,
    ),
    'in a customization string': unambiguous(
      ([app, tenant]) => cshake128('', 32, { customization: concat(app, ' / ', tenant) }),
      ([app, tenant]) => cshake128(app, 32, { customization: tenant }),
      2,
    ),
    'in one message of a transcript': unambiguous(
      ([a, b]) => drawn(merlin.append(merlin.start('proof'), 'points', concat(a, ' and ', b))),
      ([a, b]) => drawn(merlin.append(merlin.append(merlin.start('proof'), 'a', a), 'b', b)),
      2,
    ),
    'of hex digits, between fields in hex': unambiguous(
      ([a, b]) => id(`${toHex(a)}deadbeef${toHex(b)}`),
      ([a, b]) => id(`${toHex(a)}:${toHex(b)}`),
      2,
    ),
    'that is not ASCII, between fields read as Latin-1': unambiguous(
      (fields) => H(fields.map(latin1).join('§¶')),
      (fields) => items(fields.map(latin1)),
      2,
    ),
    'that is not ASCII, in UTF-16': missing(
      (fields) => H(Buffer.from(fields.map(strictly).join('→'), 'utf16le')),
      (fields) => items(fields.map((field) => Buffer.from(strictly(field), 'utf16le'))),
      ['→', ''],
      ['', '→'],
    ),
    'of base64 digits, between fields in base64': missing(
      ([a, b]) => H(toBase64(a), 'GLUEGLUE', toBase64(b)),
      ([a, b]) => H(toBase64(a), '.', toBase64(b)),
      [Buffer.from('GLUEGLUE', 'base64'), ''],
      ['', Buffer.from('GLUEGLUE', 'base64')],
    ),
    "under another library's hash": missing(
      ([a, b]) => foreign(a, '<|>', b),
      ([a, b]) => foreign(encodeString(a), b),
      ['<|>', ''],
      ['', '<|>'],
    ),
  },
  Escapes: {
    'a backslash that is not escaped': unambiguous(
      asText((field) => field.replaceAll(',', '\\,'), ','),
      asText((field) => field.replace(/[\\,]/g, '\\$&'), ','),
      2,
    ),
    'a percent sign that is not escaped': unambiguous(
      asText((field) => `${field.replaceAll('&', '%26')}&`),
      asText((field) => `${field.replaceAll('%', '%25').replaceAll('&', '%26')}&`),
    ),
    'the escape is escaped last': unambiguous(
      asText((field) => field.replaceAll('|', '~|').replaceAll('~', '~~'), '|'),
      asText((field) => field.replaceAll('~', '~~').replaceAll('|', '~|'), '|'),
      3,
    ),
    'the escape follows the delimiter': unambiguous(
      asText((field) => `${field.replaceAll('\0', '\0\xff')}\0`),
      asText((field) => `${field.replaceAll('\0', '\0\xff')}\0\x01`),
      2,
    ),
    'only the first delimiter is escaped': unambiguous(
      asText((field) => `${field.replaceAll('^', '^^').replace(';', '^;')};`),
      asText((field) => `${field.replaceAll('^', '^^').replaceAll(';', '^;')};`),
    ),
    'a sequence that is no delimiter is rewritten': missing(
      ([a]) => H(fromLatin1(latin1(a).replaceAll('&amp;', '&'))),
      ([a]) => H(a),
      ['&amp;'],
      ['&'],
    ),
  },
  'Lengths with no end': {
    'decimal, before each field': unambiguous(
      asText((field) => field.length + field),
      asText((field) => `${field.length}:${field}`),
    ),
    'decimal, with a long label': unambiguous(
      asText((field) => `the next field has length ${field.length}${field};`),
      asText((field) => `the next field has length ${field.length}:${field};`),
      2,
    ),
    'decimal, after each field': unambiguous(
      asText((field) => field + field.length),
      asText((field) => `${field}#${field.length}`),
      3,
    ),
    'decimal, before a field in hex': unambiguous(
      (fields) => id(fields.map((field) => field.length + toHex(field)).join('')),
      (fields) => id(fields.map((field) => `${field.length}:${toHex(field)}`).join('')),
      2,
    ),
    hexadecimal: unambiguous(
      asText((field) => field.length.toString(16) + field),
      asText((field) => field.length.toString(16).padStart(8, '0') + field),
      2,
    ),
  },
  'Fields that are hashed when long': {
    'over 32 bytes': unambiguous(
      (fields) => items(fields.map((field) => (field.length > 32 ? H(field) : field))),
      (fields) =>
        items(fields.map((field) => (field.length > 32 ? concat(ONE, H(field)) : concat(ZERO, field)))),
    ),
    'over 100,000 bytes, to a short digest in hex': unambiguous(
      ([a, b]) => items([a, b.length > 100_000 ? `sha3:${toHex(H(b)).slice(0, 40)}` : b]),
      ([a, b]) => items([a, H(b)]),
      2,
    ),
    "by another library's hash": unambiguous(
      ([a]) => kmac128('key', a.length >= 500 ? foreign(a) : a, 32),
      ([a]) => kmac128('key', foreign(a), 32),
      1,
    ),
    'as a key, which KMAC pads': unambiguous(
      ([key]) => kmac256(key.length > 136 ? H(key) : key, 'data', 32),
      ([key]) => kmac256(key, 'data', 32),
      1,
    ),
    'as a key, inside HMAC': missing(
      refusing(
        ({ length }) => length !== 32 && length < 200,
        ([key]) => hmac(sha3_256, key, 'data'),
      ),
      ([key]) => kmac256(key, 'data', 32),
      ['k'.repeat(200)],
      [H('k'.repeat(200))],
    ),
  },
  'Merkle trees': {
    'with no domains': unambiguous(
      merkle(H, H),
      merkle(
        (leaf) => H(ZERO, leaf),
        (a, b) => H(ONE, a, b),
      ),
    ),
    'with a prefix on nodes alone': unambiguous(
      merkle(keccak256, (a, b) => keccak256(concat(ONE, a, b))),
      merkle(
        (leaf) => keccak256(keccak256(leaf)),
        (a, b) => keccak256(concat(ONE, a, b)),
      ),
    ),
    'with one label in a sponge that starts the other': (() => {
      const tree = (...labels: string[]) => {
        const [leaf, node] = labels.map((label) => absorb(sha3_256.sponge(), label));
        return merkle(
          (data) => digestMany(leaf, [data])[0],
          (a, b) => digest(absorb(absorb(node, a), b)),
        );
      };
      return unambiguous(tree('tree', 'tree node'), tree('tree leaf', 'tree node'));
    })(),
    'with leaves of 32 bytes that are not hashed': unambiguous(
      refusing(
        ({ length }) => length !== 32,
        merkle((leaf) => leaf, H),
      ),
      refusing(
        ({ length }) => length !== 32,
        merkle((leaf) => H(leaf), H),
      ),
    ),
    'of four leaves or two, with a last hash over the root': (() => {
      const sealed =
        (root: Framing): Framing =>
        (fields) => {
          if (fields.length !== 2 && fields.length !== 4) throw new Error('not a full tree');
          return H('root', root(fields));
        };
      const short = (...parts: Input[]) => shake128(encodeString(concat(...parts)), 20);
      return unambiguous(
        sealed(merkle(short, short)),
        sealed(
          merkle(
            (leaf) => short(ZERO, leaf),
            (a, b) => short(ONE, a, b),
          ),
        ),
      );
    })(),
    'where a leaf passes only for one node in 256': missing(
      merkle(sizedLeaf, H),
      merkle(sizedLeaf, (a, b) => H(ZERO, a, b)),
      [luckyLeaf, ''],
      [concat(sizedLeaf(luckyLeaf), sizedLeaf(concat())).slice(1)],
    ),
  },
};
