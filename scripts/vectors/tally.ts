const SHOWN_FAILURES = 20;
const SHOWN_CHARACTERS = 400;

/** Counts results by file and target, and prints them. */
export class Tally {
  readonly #passed = new Map<string, Map<string, number>>();
  readonly #skipped = new Map<string, number>();
  readonly #failures: string[] = [];

  /** Records a case that ran. `problem` is absent if it passed. */
  record(file: string, target: string, label: string, problem: string | undefined): void {
    const row = this.#passed.get(file) ?? new Map<string, number>();
    this.#passed.set(file, row.set(target, (row.get(target) ?? 0) + (problem === undefined ? 1 : 0)));
    if (problem !== undefined) this.fail(`${file} on ${target}, ${label}: ${problem}`);
  }

  fail(problem: string): void {
    this.#failures.push(problem);
  }

  skip(what: string, reason: string, count = 1): void {
    const line = `${what}: ${reason}`;
    this.#skipped.set(line, (this.#skipped.get(line) ?? 0) + count);
  }

  /** Prints it all, and returns whether something passed and nothing failed. */
  report(): boolean {
    const sum = (counts: Map<string, number>): number => [...counts.values()].reduce((a, b) => a + b, 0);
    const passed = [...this.#passed.values()].reduce((total, row) => total + sum(row), 0);

    console.log('Passed:');
    for (const [file, row] of this.#passed) {
      console.log(
        `  ${file.padEnd(26)}${[...row].map(([target, count]) => `${count} on ${target}`).join(', ')}`,
      );
    }
    if (this.#skipped.size > 0) console.log('Skipped:');
    for (const [line, count] of this.#skipped) console.log(`  ${String(count).padStart(4)} of ${line}`);
    if (this.#failures.length > 0) console.log('Failed:');
    for (const line of this.#failures.slice(0, SHOWN_FAILURES))
      console.log(`  ${line.slice(0, SHOWN_CHARACTERS)}`);
    if (this.#failures.length > SHOWN_FAILURES)
      console.log(`  and ${this.#failures.length - SHOWN_FAILURES} more`);
    if (passed + this.#failures.length === 0) console.log('Nothing ran.');
    console.log(`${passed} passed, ${this.#failures.length} failed, ${sum(this.#skipped)} skipped`);
    return passed > 0 && this.#failures.length === 0;
  }
}
