import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { progressLine } from '../../src/cli/io/progress';
import { folderWith, withTool } from './support';

const one = (bytes: number) => ({ files: 1, bytes });
const begun = (bytes: number) => ({ files: 0, bytes });

test('the bar shows the share done, the rate and the time left', () => {
  expect(progressLine(begun(1.001e9), one(4e9), 25, 52)).toBe(
    '[###---------]  25%  1.0 GB  40.0 MB/s  1:15 left',
  );
  expect(progressLine(begun(1e7), one(36_615e6), 1, 80)).toMatch(
    / 0% {2}10.0 MB {2}10.0 MB\/s {2}1:01:01 left$/,
  );
});

test('it counts files where there are several, and empty ones move it too', () => {
  const line = progressLine({ files: 40, bytes: 2e9 }, { files: 80, bytes: 4e9 }, 4, 62);
  expect(line).toBe('[####----]  50%  40/80 files  2.0 GB  500.0 MB/s  0:04 left');
  expect(progressLine({ files: 3, bytes: 0 }, { files: 4, bytes: 0 }, 3, 80)).toContain('75%  3/4 files');
});

test('with no total, or past it, there is only the amount and the rate', () => {
  expect(progressLine({ files: 7, bytes: 5e6 }, undefined, 2, 80)).toBe('7 files  5.0 MB  2.5 MB/s');
  expect(progressLine(begun(5e6), one(NaN), 2, 80)).toBe('5.0 MB  2.5 MB/s');
  expect(progressLine(begun(5e6), one(0), 2, 80)).toBe('5.0 MB  2.5 MB/s');
  expect(progressLine(begun(0), one(0), 2, 80)).toBe('0.0 kB  0.0 kB/s');
});

test('the line never wraps', () => {
  for (let columns = 1; columns < 120; columns++) {
    const line = progressLine({ files: 5, bytes: 1e9 }, { files: 20, bytes: 4e9 }, 25, columns);
    expect(line.length).toBeLessThan(columns);
  }
});

withTool('script', '-qc true /dev/null', () => {
  // Each look at this clock takes a second.
  const folder = folderWith({ 'clock.cjs': 'let now = 0; performance.now = () => (now += 1000);' });

  test('at a terminal, a folder gets a bar that counts its files and bytes, and is erased at the end', () => {
    folder.write('d/0', '');
    for (let i = 0; i < 1000; i++) writeFileSync(join(folder.path, `d/${i}`), Buffer.alloc(1000));
    const { stdout } = folder.shell(`script -qc '"$NODE" -r ./clock.cjs "$CLI" hash -r d > list' /dev/null`);
    const counts = [...stdout.matchAll(/\] +(\d+)% {2}(\d+)\/1000 files {2}(\d+)\.0 kB/g)];
    expect(counts.length).toBeGreaterThan(0);
    for (const [, percent, files, kB] of counts)
      expect([+percent, kB]).toEqual([Math.floor(+files / 10), files]);
    expect(stdout.endsWith('\r\x1b[K')).toBe(true);
  });
});
