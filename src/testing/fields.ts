// Lists of fields, and the helpers with which the files of flaws/ build their cases.
import { concat } from '../index';

/** The argument of a function under `checkUnambiguous`. */
export type Fields = readonly Uint8Array[];

/** Each string of one byte. */
export const SINGLE_BYTES: readonly Uint8Array[] = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  Uint8Array.of(byte),
);

/** `length` bytes, none of them zero. They repeat after 251, so no two nearby blocks are equal. */
export function pattern(length: number, start = 0): Uint8Array {
  return new Uint8Array(length).map((_, i) => 1 + ((start + i) % 251));
}

/** `count` fields of `size` bytes, each with another first byte. */
export function patternFields(count: number, size: number): Fields {
  return Array.from({ length: count }, (_, i) => pattern(size, 0x60 + i));
}

/** `fields`, with `others` in place of as many, from index `at`. */
export function replace(fields: Fields, at: number, ...others: Uint8Array[]): Fields {
  return [...fields.slice(0, at), ...others, ...fields.slice(at + others.length)];
}

/** For each boundary, `fields` with `bytes` added just before it, and then with `bytes` just after it. */
export function* onEitherSide(fields: Fields, bytes: Uint8Array): Generator<Fields> {
  for (let i = 0; i + 1 < fields.length; i++) {
    yield replace(fields, i, concat(fields[i], bytes));
    yield replace(fields, i + 1, concat(bytes, fields[i + 1]));
  }
}
