import { againstBuild, overProcesses } from '../../bench/against';
import { measure } from '../../bench/pairing';
import type { Figures, Row, Side } from '../../bench/row';

/** A side that gives these costs in turn, and notes what it is asked to do. */
function side(name: string, costs: number[], log: string[] = [], result = 'same'): Side {
  return () => {
    log.push(name.toUpperCase());
    const left = [...costs];
    return () => (log.push(name), { cost: left.shift()!, result });
  };
}

const row = (more: Partial<Row>): Row => ({
  work: 'work',
  peer: 'peer',
  ours: side('a', [1, 10, 4]),
  theirs: side('b', [2, 30, 100]),
  pairs: 3,
  ...more,
});

test('the ratio is the median of the pairs, not the ratio of the medians', async () => {
  expect(await measure(row({}))).toMatchObject({ ours: 4, theirs: 30, ratio: 3 });
  expect(await measure(row({ ratioOfCosts: true }))).toMatchObject({ ratio: 1 / 3 });
});

test.each([
  [false, 'ABabbaab'],
  [true, 'BAbaabba'],
])('the sides take turns to go first (theirs first: %s)', async (theirsFirst, order) => {
  const log: string[] = [];
  const sides = { ours: side('a', [1, 1, 1], log), theirs: side('b', [2, 2, 2], log) };
  expect(await measure(row(sides), theirsFirst)).toMatchObject({ ratio: 2 });
  expect(log.join('')).toBe(order);
});

test('different results fail, unless the row expects them', async () => {
  const theirs = side('b', [1, 1, 1], [], 'other');
  await expect(measure(row({ theirs }))).rejects.toThrow('work: the result differs from that of peer');
  await expect(measure(row({ theirs, differentResults: true }))).resolves.toMatchObject({ theirs: 1 });
});

test.each(['ours', 'theirs'])('a row is skipped if %s cannot run', async (name) => {
  expect(await measure(row({ [name]: () => 'no such program' }))).toBe('Skipped work: no such program.');
});

describe('against another build', () => {
  test('each work runs once, against its own side there', async () => {
    const suite = (cost: number) => [
      row({ ours: side('a', [cost, cost]), ratioOfCosts: true, atMost: 10 }),
      row({ peer: 'second peer' }),
      row({ work: 'other work', ours: side('a', [3 * cost, 3 * cost]), atLeast: 1 }),
    ];
    const rows = await Promise.all(againstBuild(suite(1), suite(2), 'old').map((each) => measure(each)));
    expect(rows).toEqual([
      { work: 'work', peer: 'old', ours: 1, theirs: 2, ratio: 2, atLeast: 0.95, pairs: 2 },
      { work: 'other work', peer: 'old', ours: 3, theirs: 6, ratio: 2, atLeast: 0.95, pairs: 2 },
    ]);
  });

  test('the builds must agree even where the peer need not', async () => {
    const other = row({ ours: side('a', [1], [], 'other') });
    const [paired] = againstBuild([row({ differentResults: true })], [other], 'old');
    await expect(measure(paired)).rejects.toThrow('differs from that of old');
  });

  test('a row that it cannot run is named', async () => {
    const [paired] = againstBuild([row({})], 'no such export', 'old');
    expect(await measure(paired)).toBe('Skipped work: no such export.');
  });

  test('processes give their median and their range', () => {
    const figures = (ratio: number): Figures => ({
      work: 'work',
      peer: 'old',
      ours: 1,
      theirs: ratio,
      ratio,
    });
    const runs = [4, 1, 9, 2].map((ratio) => ['Skipped.', figures(ratio)]);
    expect(overProcesses(runs)).toEqual(['Skipped.', { ...figures(3), range: [1, 9] }]);
  });
});
