// From a value to its digest: in one operation of the kernel if a backend takes it, and otherwise on a draft.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { zeroingAfter } from '../bytes/zero';
import { digest } from '../kernel/dispatch';
import { absorbItem } from './absorbing';
import { observer } from './observer';
import { type Draft, fusibleState, type Parts, stepped } from './parts';
import { finishInto } from './squeezing';
import { linksOf } from './trailer';

/** The next `length` bytes of output, padding first if need be. They go into `output`, or else a new array. */
export function digestOf(caller: string, parts: Parts, length: number, output?: Uint8Array): Bytes {
  const start = fusibleState(parts);
  const fused = start
    ? digest(start.shape, start, linksOf(parts.trailer), length, output as Bytes)
    : observer === undefined && fusedHmac(parts, length, output as Bytes);
  if (fused) return fused;
  const bytes = (output as Bytes | undefined) ?? new ByteArray(length);
  stepped(caller, parts, finishInto, bytes).engine.wipe();
  return bytes;
}

/** HMAC's whole digest in two operations. */
function fusedHmac(parts: Parts, length: number, output?: Bytes): Bytes | undefined {
  const { engine, phase, bitCount, trailer, params } = parts;
  if (engine.kind !== 'hmac' || phase !== 'absorbing' || bitCount > 0 || length !== params.outputLength)
    return undefined;
  const { inner, outer } = engine;
  const innerDigest = digest(inner.shape, inner, linksOf(trailer), length);
  return (
    innerDigest && zeroingAfter(innerDigest, () => digest(outer.shape, outer, [innerDigest], length, output))
  );
}

/** The digest of a draft after some items, each absorbed as soon as `check` has passed it. It wipes the draft. */
export function digestOfItems(
  caller: string,
  draft: Draft,
  itemsOf: () => Iterable<unknown>,
  check: (item: unknown, index: number) => Message,
  length: number,
): Bytes {
  try {
    let index = 0;
    for (const item of itemsOf()) absorbItem(caller, draft, check(item, index++));
    return digestOf(caller, draft, length);
  } finally {
    draft.engine.wipe();
  }
}
