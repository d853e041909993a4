import fc from 'fast-check';
import { decodeName, encodeName, escapeForList, escapeForPeople, escapeMark } from '../../src/cli/io/names';
import { splitLines } from '../../src/cli/lists/lines';
import { parseLine } from '../../src/cli/lists/parse-line';

// The parser hashes nothing, so these laws need no backend.
const runs = { numRuns: 10 * fc.readConfigureGlobal().numRuns! };

const tricky = fc.constantFrom(...' \t\n\r\\*^U#()=:-nx0\x1b\u00a0\u2028\ufeff', ') = ');
const anyCharacter = fc
  .string({ unit: 'binary', minLength: 1, maxLength: 1 })
  .filter((text) => text !== '\0');
const textNames = fc.string({ unit: fc.oneof(tricky, anyCharacter), minLength: 1 });
const byteNames = fc.uint8Array({ min: 1, minLength: 1 }).map((bytes) => Buffer.from(bytes));
const names = fc.oneof(textNames, byteNames.map(decodeName));
const digests = fc.uint8Array({ minLength: 16, maxLength: 70 }).map((bytes) => Buffer.from(bytes));

const FORMS: ((digest: string, name: string) => string)[] = [
  (digest, name) => `${digest}  ${name}`,
  (digest, name) => `${digest} *${name}`,
  (digest, name) => `KT128 (${name}) = ${digest}`,
  (digest, name) => `SHAKE-128(${name})= ${digest}`,
];
const SPELLINGS: ((digest: Buffer) => string)[] = [
  (digest) => digest.toString('hex'),
  (digest) => digest.toString('hex').toUpperCase(),
  // Base64 that is all hex digits is read as hex.
  (digest) => digest.toString(/^[\da-f]+$/i.test(digest.toString('base64')) ? 'hex' : 'base64'),
];
const ENCODINGS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

const entries = (name: fc.Arbitrary<string>) =>
  fc
    .tuple(digests, name, fc.constantFrom(...FORMS), fc.constantFrom(...SPELLINGS), fc.boolean())
    .map(([digest, name, form, spellDigest, isForPeople]) => {
      const shown = (isForPeople ? escapeForPeople : escapeForList)(name);
      return {
        line: escapeMark(name, shown) + form(spellDigest(digest), shown),
        means: [digest.toString('hex'), name],
      };
    });

const meaning = (line: string) => {
  const parsed = parseLine(line);
  return parsed.kind === 'entry' ? [parsed.digest, parsed.name] : parsed.kind;
};

function* cut(bytes: Buffer, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

test('the bytes of any name survive, and what is shown of them is printable', () => {
  fc.assert(
    fc.property(fc.oneof(byteNames, textNames.map(encodeName)), (bytes) => {
      expect(encodeName(decodeName(bytes))).toEqual(bytes);
      expect(escapeForPeople(decodeName(bytes))).not.toMatch(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u);
    }),
    runs,
  );
});

test('any entry, in any form, reads back as written', () => {
  fc.assert(
    fc.property(entries(names), ({ line, means }) => {
      expect([...splitLines([encodeName(`${line}\n`)], false)].map(meaning)).toEqual([means]);
    }),
    runs,
  );
});

test('encoding, line ends, indents, comments and chunk size never matter', () => {
  const ends = fc.constantFrom('\n', '\r\n', '\r', '\r\r\n', '\n\n', '\n \t', '\n# note\r\n');
  const lists = fc.array(fc.tuple(entries(textNames), ends), { minLength: 1, maxLength: 4 });
  const sizes = fc.integer({ min: 1, max: 200 });
  fc.assert(
    fc.property(
      lists,
      fc.constantFrom(...ENCODINGS),
      sizes,
      fc.boolean(),
      (list, encode, size, hasLastEnd) => {
        const parts = list.flatMap(([{ line }, end]) => [line, end]);
        const bytes = encode(parts.slice(0, hasLastEnd ? undefined : -1).join(''));
        const read = [...splitLines(cut(bytes, size), false)].map(meaning).filter((kind) => kind !== 'blank');
        expect(read).toEqual(list.map(([{ means }]) => means));
      },
    ),
    runs,
  );
});

test('a line with a hex digest is never passed over, whatever stands around it', () => {
  const before = fc
    .string({ unit: fc.oneof(tricky, anyCharacter) })
    .filter((text) => !text.trim().startsWith('#'));
  fc.assert(
    fc.property(before, digests, textNames, (start, digest, end) => {
      expect(['entry', 'refused']).toContain(parseLine(`${start} ${digest.toString('hex')} ${end}`).kind);
    }),
    runs,
  );
});

test('any bytes give the same lines or the same refusal, however they are cut, and every line parses', () => {
  const read = (chunks: Iterable<Buffer>) => {
    try {
      return [...splitLines(chunks, false)].map(meaning);
    } catch (error) {
      expect((error as Error).message).toMatch(/holds NUL/);
      return (error as Error).message;
    }
  };
  const noise = fc.array(
    fc.oneof(
      fc.uint8Array(),
      tricky.map(encodeName),
      entries(names).map(({ line }) => encodeName(line)),
    ),
  );
  fc.assert(
    fc.property(noise, fc.integer({ min: 1, max: 9 }), (pieces, size) => {
      const bytes = Buffer.concat(pieces);
      expect(read(cut(bytes, size))).toEqual(read([bytes]));
    }),
    runs,
  );
});
