import { stripVTControlCharacters } from 'node:util';
import { ABC, ERASE_LINE, folderWith, sha3, withTool } from './support';

withTool('script', '-qc true /dev/null', () => {
  // Each look at this clock takes a second.
  const clock = 'let now = 0; performance.now = Date.now = () => (now += 1000);';
  const short = Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`d/${i}`, Buffer.alloc(1000)]));
  const folder = folderWith({ 'clock.cjs': clock, long: Buffer.alloc(4e6), ...short });

  /** What a terminal of this width is sent, and each line of progress in that. */
  function atTerminal(args: string, columns = 100) {
    const command = `stty cols ${columns}; "$NODE" -r ./clock.cjs "$CLI" ${args} > list`;
    const { stdout } = folder.shell(`script -qc '${command}' /dev/null`);
    return {
      stdout,
      lines: stdout
        .split('\x1b[1G')
        .map(stripVTControlCharacters)
        .filter((line) => /B/.test(line)),
    };
  }

  test('a folder gets a bar that counts its files and bytes, and is erased at the end', () => {
    const { stdout, lines } = atTerminal('hash -r d');
    expect(lines.length).toBeGreaterThan(1);
    for (const line of lines) {
      const [, files, kB] = /^\[=*-*\] \d+% {2}(\d+)\/1000 files {2}(\d+)\.0 kB .* \d+s left/.exec(line)!;
      expect(kB).toBe(files);
    }
    expect(stdout.endsWith(ERASE_LINE)).toBe(true);
  });

  test.each(['hash long', 'hash < long'])('%s shows the share of the bytes that is done', (args) => {
    const { lines } = atTerminal(args);
    const shown = lines.map((line) => /(\d+)% {2}([\d.]+) MB/.exec(line)).filter((match) => match !== null);
    expect(shown.length).toBeGreaterThan(1);
    for (const [, percent, megabytes] of shown) expect(Math.abs(+percent - 25 * +megabytes)).toBeLessThan(4);
  });

  test('a pipe, whose size is unknown, does not hold up the long file after it', () => {
    const command = 'printf abc | timeout 20 "$NODE" "$CLI" hash -j2 - long > list';
    expect(folder.shell(`script -qec '${command}' /dev/null`).status).toBe(0);
    expect(folder.shell('cat list').stdout).toBe(`${ABC}  -\n${sha3(Buffer.alloc(4e6))}  long\n`);
  });

  test('the line never wraps, and the wrapping of the terminal stays on', () => {
    const { stdout, lines } = atTerminal('hash long', 45);
    expect(Math.max(...lines.map((line) => line.replace('\x1b8', '').length))).toBe(45);
    expect(stdout).not.toContain('\x1b[?7l');
  });
});
