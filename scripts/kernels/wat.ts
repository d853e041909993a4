// Helpers that write WebAssembly text as folded expressions.

/** Reads a local. */
export const get = (name: string): string => `(local.get $${name})`;

/** Writes a local. */
export const set = (name: string, value: string): string => `(local.set $${name} ${value})`;

/** Writes a local and yields the value. */
export const tee = (name: string, value: string): string => `(local.tee $${name} ${value})`;

/** A 32-bit constant. */
export const int = (value: number): string => `(i32.const ${value})`;

/** A 32-bit operation, folded over its operands from the left. */
export const i32 = (operator: string, ...operands: readonly string[]): string =>
  operands.reduce((left, right) => `(i32.${operator} ${left} ${right})`);

/** Adds to a 32-bit local and yields the sum. */
export const bump = (name: string, by: string): string => tee(name, i32('add', get(name), by));

/** Declares locals of one type. */
export const locals = (type: string, names: readonly string[]): string =>
  names.map((name) => `(local $${name} ${type})`).join(' ');

/** The code that `write` gives for each item, in order. */
export const each = <T>(items: readonly T[], write: (item: T, index: number) => string): string =>
  items.map(write).join('\n');
