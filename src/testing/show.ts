import * as fc from 'fast-check';
import { tagOf } from '../core/bytes/errors';
import { toHex } from '../index';

const WHOLE_BYTES = 64;
const END_DIGITS = 16;

/** Hex as it is if it is short, and otherwise its two ends and its length. */
export function showHex(hex: string): string {
  if (hex === '') return '(empty)';
  if (hex.length <= 2 * WHOLE_BYTES) return hex;
  return `${hex.slice(0, END_DIGITS)}…${hex.slice(-END_DIGITS)} (${hex.length / 2} bytes)`;
}

/** Bytes in hex, abbreviated if long. */
export function showBytes(bytes: Uint8Array): string {
  return showHex(toHex(bytes));
}

/** A list of fields, each in hex. */
export function showFields(fields: readonly Uint8Array[]): string {
  return `[${fields.map(showBytes).join(', ')}]`;
}

/** The start and end of a long text. */
export function showText(text: string): string {
  return text.length <= 400 ? text : `${text.slice(0, 200)}…${text.slice(-200)} (${text.length} characters)`;
}

/** What a function threw, which need not be an error. */
export function showThrown(thrown: unknown): string {
  return showText(tagOf(thrown) === 'Error' ? String(thrown) : fc.stringify(thrown));
}
