// Node, Bun and Deno, which run the command too, and must print nothing but what they are asked to.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { INSTALLED } from './installed';
import { outputOf, reportIn } from './programs';
import type { Runner } from './runner';

const COMMAND = 'node_modules/keccak-sponge/dist/cli.cjs';

// Deno 2.8 itself asks for these, when it loads any file of CommonJS.
const READ_BY_DENO =
  'NODE_DEBUG_NATIVE,NODE_DISABLE_COMPILE_CACHE,NODE_COMPILE_CACHE,NODE_COMPILE_CACHE_PORTABLE';

/** Gives all that a script prints, to either stream. */
type Start = (project: string, ...script: string[]) => Promise<string>;

/** Node or Bun, at `path` under the folder of installed runtimes. */
export function installed(path: string, ...args: string[]): Runner {
  const program = join(INSTALLED, path);
  return runnerOn(program, (project, ...script) => outputOf(program, [...args, ...script], project));
}

/** Deno, on a terminal, without which it refuses in silence what it would otherwise ask its user for. */
export function deno(...args: string[]): Runner {
  const program = join(INSTALLED, 'deno/bin/deno');
  const start: Start = async (project, ...script) => {
    const words = [program, 'run', ...args, ...script];
    const line = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
    const output = await outputOf('script', ['--quiet', '--return', '--command', line, '/dev/null'], project);
    return output.replaceAll('\r\n', '\n');
  };
  return runnerOn(program, start, `--allow-env=${READ_BY_DENO}`);
}

function runnerOn(program: string, start: Start, ...commandFlags: string[]): Runner {
  return {
    program,
    async run(project) {
      // Node has a warning of its own for some flags.
      const usual = await start(project, 'empty.js');
      const printed = async (...script: string[]): Promise<string> =>
        (await start(project, ...script)).replace(usual, '');

      const output = await printed('process.js');
      const report = reportIn(output);
      assert.equal(output, `${JSON.stringify(report)}\n`);

      const hex = createHash('sha3-256').update('abc').digest('hex');
      assert.equal(await printed(...commandFlags, COMMAND, 'hash', 'abc.txt'), `${hex}  abc.txt\n`);

      if (report.accelerators.length > 0) {
        const checked = (await printed('addon.cjs')).replaceAll(usual, '');
        assert.equal(checked, `${report.accelerators.join('\n')}\n`);
      }
      return report;
    },
  };
}
