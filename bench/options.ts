import { parseArgs } from 'node:util';
import { findCommit } from './commit';
import { SUITES } from './suites/index';

/** What the command line asks for. */
export interface Options {
  readonly suites: readonly string[];
  /** The hash of the commit to pair with. */
  readonly against?: string;
  readonly only: string;
  readonly write: boolean;
}

/** The forms of the command line. */
export const USAGE = `usage: npm run bench -- [--against COMMIT] [--only TEXT] [SUITE…]
       npm run bench -- --write
suites: ${Object.keys(SUITES).join(' ')}`;

/** Reads the command line, and throws if it is wrong. */
export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    options: { against: { type: 'string' }, only: { type: 'string' }, write: { type: 'boolean' } },
    allowPositionals: true,
  });
  const { only = '', write = false } = values;
  if (write && args.length > 1) throw new Error('--write takes nothing else');
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown !== undefined) throw new Error(`there is no suite '${unknown}'`);
  const against = values.against === undefined ? undefined : findCommit(values.against);
  if (values.against !== undefined && !against) throw new Error(`there is no commit '${values.against}'`);
  return { suites: positionals.length > 0 ? positionals : Object.keys(SUITES), against, only, write };
}
