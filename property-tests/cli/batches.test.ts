// The command's way to hash many files at once.
import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { digestFiles } from '../../src/cli/files/digest-files';
import { stdout } from '../../src/cli/io/output';
import { catalogue } from '../../src/core/algorithms/catalogue';
import { absorb, absorbItem, digest, toHex } from '../../src/index';
import { folderWith, sha3 } from '../../test/cli/support';
import { noise } from '../../test/support/async';
import { onEveryBackend } from '../../test/support/backends';

const KIB = 1024;
// Around a block, the longest short file, and one and two chunks.
const SIZES = [0, 1, 135, 136, 3000, 8193, 64 * KIB, 64 * KIB + 1, 128 * KIB, 128 * KIB + 1, 256 * KIB + 7];
const contents = SIZES.map((size) => noise(size, `${size}`));
const folder = folderWith({ ...contents } as any);
const pathOf = (file: number | string) => join(folder.path, `${file}`);

const SETTINGS = { key: noise(9), customization: 'c', functionName: 'n', blockSize: 1000, domain: 7 };
const RECIPES = catalogue().map(({ name, length, takes, isFixed }) => ({
  algorithm: name,
  settings: Object.fromEntries(takes.map((setting) => [setting, SETTINGS[setting]])),
  length: isFixed ? length : 21,
}));

/** By the library's plain calls, one file at a time. Other tests hold those to the standards. */
function digestOf(recipe: number, file: number) {
  const { isTuple, start } = catalogue()[recipe];
  const { settings, length } = RECIPES[recipe];
  return toHex(digest((isTuple ? absorbItem : absorb)(start(settings, length), contents[file]), length));
}

/** The digests that one thread gives, in hex. */
async function digestsOf(all: any[]) {
  const digests: string[] = [];
  await digestFiles(all, { output: stdout, threads: 1 }, (_, { digest }: any) => {
    digests.push(typeof digest === 'string' ? digest : Buffer.concat([...digest]).toString('hex'));
  });
  return digests;
}

const jobs = fc.record({ file: fc.nat(SIZES.length - 1), isRegular: fc.boolean(), isOdd: fc.boolean() });
const recipes = fc.nat(RECIPES.length - 1);

onEveryBackend(() => {
  test('each file gets its own digest, whatever is beside it', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(jobs, { minLength: 1, maxLength: 40, size: 'max' }),
        fc.tuple(recipes, recipes),
        async (chosen, pair) => {
          const all = chosen.map(({ file, isRegular, isOdd }) => ({
            name: pathOf(file),
            recipe: RECIPES[pair[+isOdd]],
            isRegular,
          }));
          expect(await digestsOf(all)).toEqual(chosen.map(({ file, isOdd }) => digestOf(pair[+isOdd], file)));
        },
      ),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 10) },
    );
  });

  test.each([-1, 1, -300 * KIB, 300 * KIB])(
    'a file that changes by %d bytes meanwhile is read again',
    async (change) => {
      const recipe = { algorithm: 'sha3-256', settings: {}, length: 32 };
      const [before, after] = [noise(512 * KIB, 'before'), noise(512 * KIB + change, 'after')];
      for (const name of ['steady', 'changing']) fs.writeFileSync(pathOf(name), before);
      const { readSync } = fs;
      let hasChanged = false;
      const spy = jest.spyOn(fs, 'readSync').mockImplementation((...args: any[]) => {
        const count = readSync(...(args as Parameters<typeof readSync>));
        // The first whole chunk that is read is that of the first file.
        if (count === 128 * KIB && !hasChanged) fs.writeFileSync(pathOf('changing'), after);
        hasChanged ||= count === 128 * KIB;
        return count;
      });
      const digests = await digestsOf(['changing', 'steady'].map((name) => ({ name: pathOf(name), recipe })));
      spy.mockRestore();
      expect(digests).toEqual([sha3(after), sha3(before)]);
    },
  );
});
