// The flaw: a small change to the fields does not change what is hashed. That happens when fields are
// padded with zeros, dropped if empty, sorted, deduplicated, left out, folded to one case or just concatenated.
import { concat } from '../../index';
import { type Fields, replace } from '../fields';

const EMPTY = new Uint8Array(0);
const ZERO = new Uint8Array(1);

// This bit tells a capital letter from a small one.
const CASE_BIT = 0x20;

/** `fields`, and each small change to them. A field is added or removed only if `countVaries`. */
export function* smallChanges(fields: Fields, countVaries: boolean): Generator<Fields> {
  yield fields;
  for (const [i, field] of fields.entries()) {
    yield replace(fields, i, concat(field, ZERO));
    yield replace(fields, i, concat(ZERO, field));
    yield replace(fields, i, EMPTY);
    for (const at of [0, field.length >> 1, field.length - 1]) {
      const flipped = field.map((byte, j) => (j === at ? byte ^ CASE_BIT : byte));
      yield replace(fields, i, flipped);
    }
    if (i + 1 === fields.length) continue;
    const next = fields[i + 1];
    yield replace(fields, i, next, field);
    yield* [replace(fields, i, field, field), replace(fields, i, next, next)];
    yield* [replace(fields, i, field, EMPTY), replace(fields, i, EMPTY, field)];
    yield replace(fields, i, concat(field, next.subarray(0, 1)), next.slice(1));
    if (countVaries) yield [...fields.slice(0, i), concat(field, next), ...fields.slice(i + 2)];
  }
  if (!countVaries) return;
  yield [...fields, EMPTY];
  yield [EMPTY, ...fields];
  yield [...fields, ...fields.slice(-1)];
}
