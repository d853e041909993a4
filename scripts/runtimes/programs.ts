// The runtimes that print their report and exit.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import type { Report } from './inside/conformance';
import { type Runner, TIME_LIMIT_MS } from './runner';

const OFFLINE = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** Cloudflare's runtime, on `script` bundled under the export conditions of a Worker. */
export function workerd(script: string): Runner {
  const { default: program, compatibilityDate } = createRequire(import.meta.url)('workerd') as Record<
    'default' | 'compatibilityDate',
    string
  >;
  const config = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "conformance", worker = (
      modules = [(name = "bundle.js", esModule = embed "bundle.js")],
      compatibilityDate = "${compatibilityDate}",
    ))]);`;
  return {
    program,
    async run(project) {
      buildSync({
        absWorkingDir: project,
        entryPoints: [script],
        outfile: 'bundle.js',
        bundle: true,
        format: 'esm',
        conditions: ['workerd', 'worker', 'browser'],
      });
      writeFileSync(join(project, 'workerd.capnp'), config);
      return reportIn(await outputOf(program, ['test', 'workerd.capnp'], project));
    },
  };
}

/** All that a program prints, to either stream. Rejects if it fails, or does not exit in time. */
export async function outputOf(program: string, args: string[], cwd: string): Promise<string> {
  const { stdout, stderr } = await promisify(execFile)(program, args, {
    cwd,
    env: { ...process.env, ...OFFLINE },
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
  }).catch((error: Error & { killed?: boolean; stdout?: string }) => {
    const reason = error.killed ? 'It did not exit by itself.' : error.message;
    throw new Error(`${reason} It printed: ${error.stdout}`);
  });
  return stdout + stderr;
}

/** The report among what a runtime printed. */
export function reportIn(output: string): Report {
  const report = /^\{.*\}$/m.exec(output);
  if (report === null) throw new Error(`It exited without a report.\n${output}`);
  return JSON.parse(report[0]) as Report;
}
