// The runtimes that print their report and exit.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import type { Report } from './inside/conformance';
import { INSTALLED } from './installed';
import { type Runner, TIME_LIMIT_MS } from './runner';

const OFFLINE = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** Node, Bun or Deno, at `path` under the folder of installed runtimes. */
export function installed(path: string, ...args: string[]): Runner {
  const program = join(INSTALLED, path);
  return { program, run: (project) => reportOf(program, [...args, 'process.js'], project) };
}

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
    run(project) {
      buildSync({
        absWorkingDir: project,
        entryPoints: [script],
        outfile: 'bundle.js',
        bundle: true,
        format: 'esm',
        conditions: ['workerd', 'worker', 'browser'],
      });
      writeFileSync(join(project, 'workerd.capnp'), config);
      return reportOf(program, ['test', 'workerd.capnp'], project);
    },
  };
}

async function reportOf(program: string, args: string[], cwd: string): Promise<Report> {
  const { stdout, stderr } = await promisify(execFile)(program, args, {
    cwd,
    env: { ...process.env, ...OFFLINE },
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
  }).catch((error: Error & { killed?: boolean; stdout?: string }) => {
    throw error.killed ? new Error(`It did not exit by itself. It printed: ${error.stdout}`) : error;
  });
  const report = /^\{.*\}$/m.exec(stdout);
  if (report === null) throw new Error(`It exited without a report.\n${stdout}${stderr}`);
  return JSON.parse(report[0]) as Report;
}
