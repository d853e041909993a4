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
test('one wrong digest fails a list, however it is written and whatever it is joined to', async () => {
  // They are sound, so that a list seldom fails for their sake.
  const neighbours = fc.array(entries(), { maxLength: 2 });
  const cases = fc.record({
    title: titles,
    before: neighbours,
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
      // read is told from the name that it is joined to.
      const isRead = READ.forms.includes(wrong.form) && READ.spellings.includes(wrong.spell);
      const isRenamed =
        wrong.form === withSize || !READ.ends.includes(wrong.end) || !(isRead || READ.ends.includes(joint));
      const flags = given.ignoresMissing && !isRenamed ? ['--ignore-missing'] : [];
      expect({ texts, flags, status: await statusOf(list, ...flags) }).toMatchObject({ status: 1 });
    }),
    { numRuns: 30 * fc.readConfigureGlobal().numRuns! },
  );
});
