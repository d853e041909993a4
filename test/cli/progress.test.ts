import { progressLine } from '../../src/cli/io/progress';

test('the bar shows the share done, the rate and the time left', () => {
  expect(progressLine(1e9, 4e9, 25, 52)).toBe('[###---------]  25%  1.0 GB  40.0 MB/s  1:15 left');
  expect(progressLine(1e6, 3662e6, 1, 80)).toMatch(/ 0% {2}1.0 MB {2}1.0 MB\/s {2}1:01:01 left$/);
});

test('with no total, or past it, there is only the amount and the rate', () => {
  expect(progressLine(5e6, undefined, 2, 80)).toBe('5.0 MB  2.5 MB/s');
  expect(progressLine(5e6, 0, 2, 80)).toBe('5.0 MB  2.5 MB/s');
  expect(progressLine(0, 0, 2, 80)).toBe('0.0 kB  0.0 kB/s');
});

test('the line never wraps', () => {
  for (let columns = 1; columns < 120; columns++) {
    expect(progressLine(1e9, 4e9, 25, columns).length).toBeLessThan(columns);
  }
});
