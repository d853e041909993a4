// What must hold of the memory after a call into the addon.
import assert from 'node:assert/strict';

/** Throws unless the bytes are the same. Unlike `deepEqual`, it does not print them all. */
export function assertSame(actual: Uint8Array, expected: Uint8Array, what: string): void {
  if (Buffer.compare(actual, expected) === 0) return;
  const first = expected.findIndex((byte, index) => byte !== actual[index]);
  assert.fail(`${what}: ${actual.length} bytes for ${expected.length}, which differ from index ${first}.`);
}

/** Returns whether `call` worked. If it did not, the addon must have refused it, with all of `watched` as it was. */
export async function works(
  label: string,
  watched: readonly Uint8Array[],
  call: () => unknown,
): Promise<boolean> {
  const before = watched.map((bytes) => bytes.slice());
  try {
    await call();
    return true;
  } catch (error) {
    assert.match(String(error), /the addon refused its arguments/, `${label} threw ${String(error)}`);
    watched.forEach((bytes, index) => assertSame(bytes, before[index], `${label} was refused`));
    return false;
  }
}
