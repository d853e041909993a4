// Reads enough of a 64-bit Mach-O file to judge the two that nothing here can run.
import assert from 'node:assert/strict';

const [MAGIC, HEADER_SIZE, DYNAMIC_LIBRARY] = [0xfeedfacf, 32, 6];
const CPUS: Readonly<Record<number, string>> = { 0x01000007: 'x64', 0x0100000c: 'arm64' };
const [CODE_SIGNATURE, DYLD_INFO_ONLY] = [0x1d, 0x80000022];

/** What a library says of itself. */
export interface MachO {
  readonly cpu: string | undefined;
  readonly isSigned: boolean;
  /** The names that `dlsym` can find. */
  readonly exports: readonly string[];
}

/** Throws unless `file` is a dynamic library. */
export function readMachO(file: Buffer): MachO {
  assert.deepEqual([file.readUInt32LE(0), file.readUInt32LE(12)], [MAGIC, DYNAMIC_LIBRARY]);
  const commands = new Map<number, number>();
  for (let left = file.readUInt32LE(16), at = HEADER_SIZE; left > 0; left--, at += file.readUInt32LE(at + 4))
    commands.set(file.readUInt32LE(at), at);
  const info = commands.get(DYLD_INFO_ONLY);
  assert.ok(info, 'It has no table of exports');
  return {
    cpu: CPUS[file.readUInt32LE(4)],
    isSigned: commands.has(CODE_SIGNATURE),
    exports: namesIn(file.subarray(file.readUInt32LE(info + 40)), 0, ''),
  };
}

/** A node of the trie has a symbol's data, which may be empty, and then the text and the place of each child. */
function namesIn(trie: Buffer, start: number, prefix: string): string[] {
  let at = start;
  const number = (): number => (trie[at] < 128 ? trie[at++] : trie[at++] - 128 + 128 * number());
  const dataSize = number();
  const names = dataSize > 0 ? [prefix] : [];
  at += dataSize;
  for (let children = trie[at++]; children > 0; children--) {
    const end = trie.indexOf(0, at);
    const text = trie.toString('latin1', at, end);
    at = end + 1;
    names.push(...namesIn(trie, number(), prefix + text));
  }
  return names;
}
