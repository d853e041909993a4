// Random fields never collide by luck. These are built to differ in just the ways that faulty framings
// forget.
import { concat, utf8 } from '../index';
import { pattern } from './every-message';

/** The argument of a function under `checkUnambiguous`. */
export type Fields = readonly Uint8Array[];

const EMPTY = new Uint8Array(0);
const ZERO = new Uint8Array(1);

// A function may refuse empty fields, or want a key or digest in some, so the cases come in these sizes.
const FIELD_SIZES = [0, 1, 32];

// A length prefix of one or two bytes reads 0 for such a run of zeros, and so looks like part of it.
const WRAPS = [256, 65536];

const LONG_DELIMITERS = ['\r\n', ', ', ': ', '; '];

/** Each string of one byte. */
export const SINGLE_BYTES: readonly Uint8Array[] = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  Uint8Array.of(byte),
);

/** `fields`, with `others` in place of as many, from index `at`. */
export function replace(fields: Fields, at: number, ...others: Uint8Array[]): Fields {
  return [...fields.slice(0, at), ...others, ...fields.slice(at + others.length)];
}

function fieldsOf(arity: number, size: number): Fields {
  return Array.from({ length: arity }, (_, i) => pattern(size, 0x60 + i));
}

/** `fields` with `run` on one side of each border, and then on the other. */
function* acrossBorders(fields: Fields, run: Uint8Array): Generator<Fields> {
  for (let i = 0; i + 1 < fields.length; i++) {
    yield replace(fields, i, concat(fields[i], run));
    yield replace(fields, i + 1, concat(run, fields[i + 1]));
  }
}

/** `fields`, and what small edits make of them. Those that change the count come only if it may vary. */
export function* neighbours(fields: Fields, countVaries: boolean): Generator<Fields> {
  yield fields;
  for (const [i, field] of fields.entries()) {
    yield replace(fields, i, concat(field, ZERO));
    yield replace(fields, i, concat(ZERO, field));
    yield replace(fields, i, EMPTY);
    for (const at of [0, field.length >> 1, field.length - 1]) {
      yield replace(
        fields,
        i,
        field.map((byte, j) => (j === at ? byte ^ 0x20 : byte)),
      );
    }
    if (i + 1 === fields.length) continue;
    const next = fields[i + 1];
    yield replace(fields, i, next, field);
    yield* [replace(fields, i, field, field), replace(fields, i, next, next)];
    yield* [replace(fields, i, field, EMPTY), replace(fields, i, EMPTY, field)];
    yield replace(fields, i, concat(field, next.subarray(0, 1)), next.slice(1));
    if (countVaries) yield [...fields.slice(0, i), concat(field, next), ...fields.slice(i + 2)];
  }
  if (countVaries)
    yield* [
      [...fields, EMPTY],
      [EMPTY, ...fields],
      [...fields, ...fields.slice(-1)],
    ];
}

/** The cases that every run tries, the small ones first. */
export function* fixedCases(arities: readonly number[]): Generator<Fields> {
  const delimiters = [...SINGLE_BYTES, ...LONG_DELIMITERS.map((text) => utf8(text))];
  for (const size of FIELD_SIZES) {
    for (const fields of arities.map((arity) => fieldsOf(arity, size))) {
      for (const delimiter of delimiters) yield* acrossBorders(fields, delimiter);
      yield* neighbours(fields, arities.length > 1);
    }
  }
  for (const run of WRAPS.map((length) => new Uint8Array(length))) {
    for (const arity of arities) {
      yield* acrossBorders(fieldsOf(arity, 0), run);
      // The same again with no empty field.
      for (let i = 0; i + 1 < arity; i++) {
        yield replace(fieldsOf(arity, 32), i, concat(run, run), run);
        yield replace(fieldsOf(arity, 32), i, run, concat(run, run));
      }
    }
  }
}
