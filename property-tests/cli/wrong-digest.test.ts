// No bytes of a list that could hold an entry are passed over in silence.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { check } from '../../src/cli/commands/check';
import { folderWith, sha3 } from '../../test/cli/support';
import { onEveryBackend } from '../../test/support/backends';
import { clearSigned, NEARLY_READ, READ, withSize } from './list-forms';

jest.mock('../../src/cli/io/output', () => ({
  ...jest.requireActual('../../src/cli/io/output'),
  stdout: { write: () => undefined, flush: () => undefined },
  warnInOrder: () => undefined,
}));

const NAMES = ['a', 'b.txt', 'with space', 'café', '数据'];
const folder = folderWith(Object.fromEntries(NAMES.map((name) => [name, name])));

/** One of the ways that are read, or `oddness` times in ten one of those that are nearly read. */
function pick<Part extends keyof typeof READ>(
  part: Part,
  oddness = 0,
): fc.Arbitrary<(typeof READ)[Part][number]> {
  return fc.oneof(
    { arbitrary: fc.constantFrom<any>(...READ[part]), weight: 10 - oddness },
    { arbitrary: fc.constantFrom<any>(...NEARLY_READ[part]), weight: oddness },
  );
}

const entries = (oddness = 0) =>
  fc.record({
    name: fc.constantFrom(...NAMES),
    bits: fc.constantFrom(224, 256, 384, 512),
    spell: pick('spellings', oddness),
    form: pick('forms', oddness),
    end: pick('ends', oddness / 2),
  });
type Entry = ReturnType<typeof entries> extends fc.Arbitrary<infer T> ? T : never;

/** Each file holds its name, so any other `content` makes the digest wrong. */
const lineOf = ({ name, bits, spell, form, end }: Entry, content = name) =>
  form(spell(Buffer.from(sha3(content, bits), 'hex')), join(folder.path, name), `SHA3-${bits}`) + end;
const titles = fc.constantFrom('', '', 'Checksums\n', 'SHA3-256 (FIPS 202) checksums\n=====\n');
const otherContents = fc.noBias(fc.nat()).map(String);

function statusOf(list: Buffer, ...flags: string[]) {
  writeFileSync(join(folder.path, 'LIST'), list);
  return check([...flags, join(folder.path, 'LIST')]);
}

onEveryBackend(() => {
  test('a list in any form that is read passes, and with one wrong digest it fails', async () => {
    const cases = fc.record({
      title: titles,
      list: fc.array(entries(), { minLength: 1, maxLength: 5 }),
      at: fc.nat(),
      other: otherContents,
      encode: pick('encodings'),
      isSigned: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(cases, async ({ title, list, at, other, encode, isSigned }) => {
        const statusWith = (wrong: number) => {
          const text =
            title + list.map((entry, i) => lineOf(entry, i === wrong ? other : undefined)).join('');
          return statusOf(encode(isSigned ? clearSigned(text) : text));
        };
        expect([await statusWith(-1), await statusWith(at % list.length)]).toEqual([0, 1]);
      }),
    );
  });
});

// The reading of the list decides this, and that needs no backend.
test('below an entry, one wrong digest fails a list, however it is written and whatever it is joined to', async () => {
  // They are sound, so that a list seldom fails for their sake.
  const neighbours = fc.array(entries(), { maxLength: 2 });
  const cases = fc.record({
    title: titles,
    before: fc.array(entries(), { minLength: 1, maxLength: 2 }),
    joint: pick('ends', 3),
    wrong: entries(6),
    other: otherContents,
    after: neighbours,
    encode: pick('encodings', 1),
    encodeWrong: fc.option(pick('encodings', 2), { freq: 2 }),
    signedPart: fc.integer({ min: 0, max: 5 }),
    ignoresMissing: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(cases, async (given) => {
      const { before, joint, wrong, after, encode, encodeWrong } = given;
      const texts = [
        given.title +
          before
            .map((entry, i) => lineOf(i === before.length - 1 ? { ...entry, end: joint } : entry))
            .join(''),
        lineOf(wrong, given.other),
        after.map((entry) => lineOf(entry)).join(''),
      ].map((text, i) => (i === given.signedPart ? clearSigned(text) : text));
      const list = encodeWrong
        ? Buffer.concat([encode(texts[0]), encodeWrong(texts[1]), encode(texts[2])])
        : encode(texts.join(''));
      // An entry that comes to name another file is one that the flag asks to skip. Only an entry in a form that is
      // read is told from the name that it is joined to, and base64 needs its padding for that.
      const isUnpadded = wrong.spell === READ.spellings[2] && wrong.bits === 384;
      const isRead =
        READ.forms.includes(wrong.form) &&
        READ.spellings.includes(wrong.spell) &&
        !isUnpadded &&
        !encodeWrong;
      const mayBeATwin = encodeWrong && wrong.name === 'café';
      const isRenamed =
        mayBeATwin ||
        wrong.form === withSize ||
        !READ.ends.includes(wrong.end) ||
        !(isRead || READ.ends.includes(joint));
      const flags = given.ignoresMissing && !isRenamed ? ['--ignore-missing'] : [];
      expect([texts, flags, await statusOf(list, ...flags)]).toEqual([texts, flags, 1]);
    }),
    { numRuns: 30 * fc.readConfigureGlobal().numRuns! },
  );
});

test('a digest that is whole on its line is no title, however it is written', async () => {
  await fc.assert(
    fc.asyncProperty(entries(6), otherContents, entries(), async (wrong, other, good) => {
      fc.pre(!wrong.spell(Buffer.alloc(64)).includes('\n'));
      const text = lineOf({ ...wrong, end: '\n' }, other) + lineOf(good);
      expect([text, await statusOf(Buffer.from(text))]).toEqual([text, 1]);
    }),
    { numRuns: 10 * fc.readConfigureGlobal().numRuns! },
  );
});

test('below the first entry, any text but an entry or a comment fails the list', async () => {
  const prose = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => /^\s*[^#\s]/.test(text));
  await fc.assert(
    fc.asyncProperty(entries(), prose, pick('encodings'), async (entry, text, encode) => {
      expect(await statusOf(encode(`${lineOf(entry)}${text}\n`))).toBe(1);
      expect(await statusOf(encode(`${lineOf(entry)}# ${text}\n`))).toBe(0);
    }),
  );
});

test('--strict passes no list that fails without it', async () => {
  const misspelled = fc.constantFrom(...NAMES, 'a ', 'a  ', 'gone', 'café'.normalize('NFD'));
  const lines = fc.tuple(entries(), misspelled, fc.constantFrom(...NAMES, 'a', 'a', 'a'));
  await fc.assert(
    fc.asyncProperty(fc.array(lines, { maxLength: 2 }), async (more) => {
      const text = more.map(([entry, name, content]) => lineOf({ ...entry, name }, content)).join('');
      const list = Buffer.from(`${sha3('b.txt')}  ${join(folder.path, 'b.txt')}\n${text}`);
      const lax = await statusOf(list, '--ignore-missing');
      expect(await statusOf(list, '--ignore-missing', '--strict')).toBeGreaterThanOrEqual(lax);
    }),
  );
});
