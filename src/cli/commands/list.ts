import { catalogue } from '../../core/algorithms/catalogue';
import type { Algorithm } from '../algorithms';
import { readArguments } from '../arguments';
import { type Status, usageError } from '../failure';
import { LIST_HELP } from '../help';
import { stdout } from '../io/output';
import { HASH_OPTIONS, SETTING_OPTIONS } from '../options';

/** `keccak-sponge list`: a table of the algorithms. */
export function list(args: readonly string[]): Status {
  const given = readArguments('list', args, { help: HASH_OPTIONS.help });
  if (given.has('help')) return stdout.print(LIST_HELP);
  if (given.operands.length > 0) throw usageError('list takes no arguments');
  const rows = [['NAME', 'STANDARD', 'BYTES', 'OPTIONS'], ...catalogue().map(rowOf)];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
  return stdout.print(lines.map((line) => line.trimEnd()).join('\n'));
}

function rowOf({ name, standard, length, isFixed, takes }: Algorithm): string[] {
  const options = [...(isFixed ? [] : ['-l']), ...takes.map((setting) => SETTING_OPTIONS[setting])];
  return [name, standard, isFixed ? `${length}` : `any (${length})`, options.join(', ')];
}
