import type { Row } from '../../bench/case';
import { choose, CHOSEN } from '../../bench/chosen';

const row = (work: string, peer: string): Row => ({ work, peer, ours: 1, theirs: 1, ratio: 1 });
const wanted = Object.values(CHOSEN)
  .flat()
  .flatMap(([work, ...peers]) => peers.map((peer) => row(work, peer)));

test('the docs get just the chosen rows, in the chosen order', () => {
  const measured = [...wanted, row(wanted[0].work, 'another peer')].reverse();
  expect(choose(measured).flatMap(({ rows }) => rows)).toEqual(wanted);
});

test('a chosen row that was not measured is an error', () => {
  const [{ work, peer }, ...rest] = wanted;
  expect(() => choose(rest)).toThrow(`${work}, against ${peer}`);
});
