import { type Algorithm, ALGORITHMS } from '../catalogue';
import { readArguments } from '../arguments';
import { type Status, usageError } from '../failure';
import { LIST_HELP } from '../help';
import { stdout } from '../io/output';
import { SETTING_OPTIONS, SHARED_OPTIONS } from '../settings';

/** `keccak-sponge list`: a table of the algorithms. */
export function list(args: readonly string[]): Status {
  const given = readArguments('list', args, { help: SHARED_OPTIONS.help });
  if (given.has('help')) return stdout.print(LIST_HELP);
  if (given.operands.length > 0) throw usageError('list takes no arguments');
  const rows = [['NAME', 'STANDARD', 'BYTES', 'OPTIONS'], ...ALGORITHMS.map(rowOf)];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
  return stdout.print(lines.map((line) => line.trimEnd()).join('\n'));
}

function rowOf({ name, standard, length, isFixed, takes }: Algorithm): string[] {
  const options = [...(isFixed ? [] : ['-l']), ...takes.map((setting) => SETTING_OPTIONS[setting])];
  return [name, standard, isFixed ? `${length}` : `any (${length})`, options.join(', ')];
}
