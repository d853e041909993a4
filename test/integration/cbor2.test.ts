// Another language computes the same digests: Python, with Debian's cbor2 and its own SHA-3.
import fc from 'fast-check';
import { sha3_256 } from 'keccak-sponge';
import { digestValues, encodeValue } from 'keccak-sponge/structured';
import { values } from 'keccak-sponge/testing';
import { hex } from '../support/core/samples';
import { isRecord, portable } from '../support/values';
import '../support/seed';
import { run } from './run';

/** The value as an expression in Python. */
function python(value: any): string {
  const list = (members: unknown[]) => `[${members.map(python).join(',')}]`;
  if (value === null || typeof value === 'boolean') return value === null ? 'None' : value ? 'True' : 'False';
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return `${value}`;
  if (typeof value === 'number') return `float('${value}')`;
  if (typeof value === 'string') return `${python(Buffer.from(value))}.decode()`;
  if (value instanceof Uint8Array) return `bytes.fromhex('${hex(value)}')`;
  if (value instanceof Date) return `date(${+value})`;
  if (value instanceof Set) return `set(${list([...value])})`;
  if (Array.isArray(value)) return list(value);
  return `dict(${list(isRecord(value) ? Object.entries(value) : [...value])})`;
}

const PROGRAM = `
import cbor2, hashlib, sys
date = lambda ms: cbor2.CBORTag(1, ms / 1000 if ms % 1000 else ms // 1000)
for line in sys.stdin:
    encoded = cbor2.dumps(eval(line), canonical=True)
    print(encoded.hex(), hashlib.sha3_256(encoded).hexdigest())`;

test("the bytes and the digests of 5,000 values are Python's", () => {
  const all = fc.sample(portable(values()), 5000);
  const theirs = run({ input: all.map(python).join('\n') }, '/usr/bin/python3', '-c', PROGRAM);
  const digests = digestValues(sha3_256.sponge(), all);
  expect(all.map((value, i) => `${hex(encodeValue(value))} ${hex(digests[i])}`)).toEqual(
    theirs.trim().split('\n'),
  );
});
