// Splits a command line as GNU's getopt does. Node's `parseArgs` refuses `-256` and `-s -text`, and its time grows
// with the square of the number of files.

/** The options of a command, by long name. */
export type OptionTable = Readonly<
  Record<string, { readonly short?: string; readonly takesValue?: boolean; readonly mayRepeat?: boolean }>
>;

/** One option, known or not. */
export interface OptionToken {
  /** Its long name, or `rawName` if it is an unknown short one. */
  readonly name: string;
  /** As it was typed, such as `-a`. */
  readonly rawName: string;
  readonly value?: string;
  /** The whole argument, which may hold several options. */
  readonly arg: string;
}

/** Options may stand anywhere before `--`. Nothing is checked here. */
export function tokenize(args: readonly string[], table: OptionTable): [OptionToken[], operands: string[]] {
  const [tokens, operands]: [OptionToken[], string[]] = [[], []];
  for (let at = 0; at < args.length;) {
    const arg = args[at++];
    if (arg === '--') return [tokens, operands.concat(args.slice(at))];
    if (arg === '-' || !arg.startsWith('-')) operands.push(arg);
    else {
      for (const token of arg.startsWith('--') ? [longOption(arg)] : shortOptions(arg, table)) {
        const wantsNext = table[token.name]?.takesValue && token.value === undefined;
        tokens.push(wantsNext ? { ...token, value: args[at++] } : token);
      }
    }
  }
  return [tokens, operands];
}

function longOption(arg: string): OptionToken {
  const [rawName, ...rest] = arg.split('=');
  return { name: rawName.slice(2), rawName, value: rest.length > 0 ? rest.join('=') : undefined, arg };
}

/** `-qc` is two options, `-a256` one with its value, and `-256` one with none. */
function* shortOptions(arg: string, table: OptionTable): Generator<OptionToken> {
  for (const { 0: letter, index } of arg.slice(1).matchAll(/\d+|./gsu)) {
    const rawName = `-${letter}`;
    const name = Object.keys(table).find((long) => table[long].short === letter) ?? rawName;
    if (table[name]?.takesValue)
      return yield { name, rawName, value: arg.slice(index + 2) || undefined, arg };
    yield { name, rawName, arg };
  }
}
