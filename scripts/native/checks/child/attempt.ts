// The rule for any call at all: it works, or it throws and changes nothing.
import assert from 'node:assert/strict';
import { assertSame } from './expected';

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
