import { againstBuild, overProcesses } from '../../bench/against';
import type { Case, Meter, Row } from '../../bench/case';
import { pair } from '../../bench/pairing';

/** A side that gives these costs in turn, and notes what it is asked to do. */
function side(name: string, costs: number[], log: string[] = [], result = 'same'): Meter {
  return () => {
    log.push(name.toUpperCase());
    const left = [...costs];
    return () => (log.push(name), { cost: left.shift()!, result });
  };
}

const spec = (more: Partial<Case>): Case => ({
  work: 'work',
  peer: 'peer',
  ours: side('a', [1, 10, 4]),
  theirs: side('b', [2, 30, 100]),
  pairs: 3,
  ...more,
});

test('the ratio is the median of the pairs, not the ratio of the medians', async () => {
  expect(await pair(spec({}))).toMatchObject({ ours: 4, theirs: 30, ratio: 3 });
  expect(await pair(spec({ ratioOfCosts: true }))).toMatchObject({ ratio: 1 / 3 });
});

test.each([
  [false, 'ABabbaab'],
  [true, 'BAbaabba'],
])('the sides take turns to go first (theirs first: %s)', async (theirsFirst, order) => {
  const log: string[] = [];
  const sides = { ours: side('a', [1, 1, 1], log), theirs: side('b', [2, 2, 2], log) };
  expect(await pair(spec(sides), theirsFirst)).toMatchObject({ ratio: 2 });
  expect(log.join('')).toBe(order);
});

test('different results fail, unless the case expects them', async () => {
  const theirs = side('b', [1, 1, 1], [], 'other');
  await expect(pair(spec({ theirs }))).rejects.toThrow('work: the result differs from that of peer');
  await expect(pair(spec({ theirs, differentResults: true }))).resolves.toMatchObject({ theirs: 1 });
});

describe('against another build', () => {
  test('each work runs once, against its own side there', async () => {
    const suite = (cost: number) => [
      spec({ ours: side('a', [cost]), ratioOfCosts: true, atMost: 10 }),
      spec({ peer: 'second peer' }),
      spec({ work: 'SHA-1', ours: side('a', [3 * cost]), atLeast: 1, mayGetSlower: true }),
    ];
    const rows = await Promise.all(againstBuild(suite(1), suite(2), 'old').map((each) => pair(each)));
    expect(rows).toEqual([
      { work: 'work', peer: 'old', ours: 1, theirs: 2, ratio: 2, atLeast: 0.95 },
      { work: 'SHA-1', peer: 'old', ours: 3, theirs: 6, ratio: 2 },
    ]);
  });

  test('the builds must agree even where the peer need not', async () => {
    const other = spec({ ours: side('a', [1], [], 'other') });
    const [paired] = againstBuild([spec({ differentResults: true })], [other], 'old');
    await expect(pair(paired)).rejects.toThrow('differs from that of old');
  });

  test('a row that it cannot run is named', async () => {
    const [paired] = againstBuild([spec({})], 'no such export', 'old');
    expect(await pair(paired)).toBe('Skipped work: no such export.');
  });

  test('processes give their median and their range', () => {
    const row = (ratio: number): Row => ({ work: 'work', peer: 'old', ours: 1, theirs: ratio, ratio });
    const runs = [4, 1, 9, 2].map((ratio) => ['Skipped.', row(ratio)]);
    expect(overProcesses(runs)).toEqual(['Skipped.', { ...row(3), range: [1, 9] }]);
  });
});
