// The command's way to hash many files, with several shifts on one board, as threads have.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { ALGORITHMS } from '../../src/cli/catalogue';
import { Board, State } from '../../src/cli/files/board';
import { Shift } from '../../src/cli/files/shift';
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
const RECIPES = ALGORITHMS.map(({ name, length, takes, isFixed }) => ({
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

function complete(shifts: Shift[], turns: number[] = []) {
  for (const turn of turns) shifts[turn % shifts.length].step();
  for (const shift of shifts) while (!shift.isOver) shift.step();
}

const jobs = fc.record({ file: fc.nat(SIZES.length - 1), isRegular: fc.boolean(), isOdd: fc.boolean() });
const recipes = fc.nat(RECIPES.length - 1);

onEveryBackend(() => {
  test('each file gets its own digest, whatever is beside it and whichever thread takes it', () => {
    fc.assert(
      fc.property(
        fc.array(jobs, { minLength: 1, maxLength: 20, size: 'max' }),
        fc.tuple(recipes, recipes),
        fc.integer({ min: 0, max: 9 }),
        fc.array(fc.nat(1)),
        (chosen, pair, mostOpen, turns) => {
          const all = chosen.map(({ file, isRegular, isOdd }) => ({
            name: pathOf(file),
            recipe: RECIPES[pair[+isOdd]],
            isRegular,
          }));
          const board = new Board(all, { mostOpen });
          complete([new Shift(board), new Shift(Board.from(board.posted()))], turns);
          expect(board.digestsFrom(0)).toEqual(chosen.map(({ file, isOdd }) => digestOf(pair[+isOdd], file)));
          const bytes = chosen.reduce((sum, { file }) => sum + SIZES[file], 0);
          expect(board.counted).toEqual({ files: chosen.length, bytes });
        },
      ),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 5) },
    );
  });

  test.each([-1, 1, -300 * KIB, 300 * KIB])('a file that changes by %d bytes meanwhile is left', (change) => {
    const recipe = { algorithm: 'sha3-256', settings: {}, length: 32 };
    const data = noise(512 * KIB);
    for (const name of ['steady', 'changing']) writeFileSync(pathOf(name), data);
    const board = new Board(
      ['changing', 'steady'].map((name) => ({ name: pathOf(name), recipe })),
      { mostOpen: 9 },
    );
    const shift = new Shift(board);
    shift.step();
    writeFileSync(pathOf('changing'), noise(data.length + change));
    complete([shift]);
    expect([board.stateOf(0), board.digestsFrom(1)]).toEqual([State.left, [sha3(data)]]);
  });
});
