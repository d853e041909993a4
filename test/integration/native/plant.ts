// Faults are planted on every run, in a copy of native/, since a test that no longer sees them would pass unnoticed.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FILES = { load_word: 'kernel/lane.h', zero_leftovers: 'kernel/kernel.h', holds: 'addon/table.c' };

/** Copies native/ into `scratch`, with `code` at the start of the function `name`. Returns the copy's folder. */
export function plant(scratch: string, name: keyof typeof FILES, code: string): string {
  const folder = mkdtempSync(join(scratch, 'planted-'));
  cpSync('native', folder, { recursive: true });
  const file = join(folder, FILES[name]);
  const source = readFileSync(file, 'utf8');
  const definition = new RegExp(`^\\w.* ${name}\\([^)]*\\) \\{`, 'gm');
  const count = source.match(definition)?.length ?? 0;
  assert.ok(count === 1, `Cannot plant a fault: native/${FILES[name]} defines ${name} ${count} times.`);
  writeFileSync(
    file,
    source.replace(definition, (start) => `${start} ${code}`),
  );
  return folder;
}
