// Files for `digestFile`, in the working folder, which the parent removes.
import { mkdtempSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes a file of `bytes`, and opens it. */
export function openFileOf(bytes: Uint8Array, mode: 'r' | 'a' = 'r'): number {
  const path = join(mkdtempSync('file-'), 'leaves');
  writeFileSync(path, bytes);
  return openSync(path, mode);
}
