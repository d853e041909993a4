import { runExample } from './run-example';

test('one bit spreads as the design of Keccak says', () => {
  const rows = runExample('avalanche')
    .slice(1)
    .map((line) => line.trim().split(/ +/).slice(0, 2).map(Number));
  const changed = Object.fromEntries(rows);
  expect(changed[0]).toBe(1);
  // θ makes 11 bits of one, and χ makes two of each on average.
  expect(Math.abs(changed[1] - 22)).toBeLessThan(1);
  expect(changed[2]).toBeGreaterThan(10 * changed[1]);
  // The mean of 1,600 samples of 1,600 fair bits has a standard deviation of 0.5.
  for (const rounds of [4, 24]) expect(Math.abs(changed[rounds] - 800)).toBeLessThan(2.5);
});
