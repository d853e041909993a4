// The kit's score. A flaw that is found with no random cases is found on any seed.
import { readFileSync } from 'node:fs';
import { FRAMINGS } from './corpus/framings';
import { DOMAINS } from './corpus/messages';

const CORPUS = Object.entries({ ...FRAMINGS, ...DOMAINS });
const FOUND = /different fields give one output|(equals|starts) that of|give different bytes/;

describe.each(CORPUS)('%s', (_, entries) => {
  describe.each(Object.entries(entries))('%s', (_, { flawed, mended, missed }) => {
    if (missed) {
      test('is a real flaw that the kit misses', () => {
        const [one, other] = missed();
        expect(one).toEqual(other);
        expect(() => flawed({ numRuns: 0 })).not.toThrow();
      });
    } else test('is found', () => expect(() => flawed({ numRuns: 0 })).toThrow(FOUND));

    test('passes once it is mended', () => expect(() => mended({ numRuns: 5 })).not.toThrow());
  });
});

test('the docs give the score', () => {
  const page = readFileSync('docs/testing.md', 'utf8').replace(/ +/g, ' ');
  const scoreOf = (entries: { missed?: unknown }[]) =>
    `${entries.filter(({ missed }) => !missed).length} of ${entries.length}`;
  for (const [kind, entries] of CORPUS)
    expect(page).toContain(`| ${kind} | ${scoreOf(Object.values(entries))} |`);
  expect(page).toContain(`finds ${scoreOf(CORPUS.flatMap(([, entries]) => Object.values(entries)))}`);
});
