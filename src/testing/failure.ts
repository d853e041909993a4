// The error that a failed check throws, and how it shows values.
import * as fc from 'fast-check';
import { tagOf } from '../core/bytes/errors';
import { toHex } from '../index';
import type { Run } from './run';

/** A value that a failure shows, with its label. */
export type Row = readonly [label: string, value: string];

/** How a case failed: a sentence, the values that show it, and what the user's function threw, if it did. */
export interface Finding {
  readonly problem: string;
  readonly evidence: readonly Row[];
  readonly cause?: unknown;
}

const WHOLE_BYTES = 64;
const END_DIGITS = 16;

/** The error for a finding. It shows the `inputs` first, and ends with the options that repeat the run. */
export function failure(run: Run, { problem, evidence, cause }: Finding, ...inputs: Row[]): Error {
  const rows = [...inputs, ...evidence, ['repeat with', `{ seed: ${run.seed}, numRuns: ${run.numRuns} }`]];
  const width = Math.max(...rows.map(([label]) => label.length)) + 1;
  const lines = rows.map(([label, value]) => `  ${`${label}:`.padEnd(width)} ${value}`);
  return new Error([`${run.caller}: ${problem}`, ...lines].join('\n'), cause === undefined ? {} : { cause });
}

/** The finding that the function `name` threw. */
export function threw(name: string, thrown: unknown): Finding {
  return { problem: `${name} throws`, evidence: [['error', showThrown(thrown)]], cause: thrown };
}

/** The finding that two inputs, already shown as text, give the one output `hex`. */
export function collision(kind: 'fields' | 'values', first: string, second: string, hex: string): Finding {
  return {
    problem: `different ${kind} give one output`,
    evidence: [
      ['first', first],
      ['second', second],
      ['output', showHex(hex)],
    ],
  };
}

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
