// Chromium and Firefox load a page from the loopback interface, and the page posts its report back.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchFolder } from '../../support/scratch';
import { run, tool } from '../run';
import { chromium, firefox } from './browsers';
import { fillProject, reportOf, TIME_LIMIT_MS } from './project';

const project = scratchFolder().folder;

beforeAll(() => {
  fillProject(project);
  const html = '<!doctype html><meta charset="utf-8"><script type="module" src="/page.js"></script>';
  writeFileSync(join(project, 'index.html'), html);
  // Vite gets no configuration, since users must need none.
  run(project, tool('vite'), 'build');
});

/** Serves what Vite built, under a Content-Security-Policy. It emits `report` with what the page posts. */
function pageServer(policy: string) {
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') server.emit('report', JSON.parse(await text(request)));
    const file = join(project, 'dist', request.url!);
    if (!/\.(html|js)$/.test(file) || !existsSync(file)) return void response.writeHead(204).end();
    response.setHeader('Content-Security-Policy', policy);
    response.setHeader('Content-Type', file.endsWith('.js') ? 'text/javascript' : 'text/html');
    response.end(readFileSync(file));
  });
  return server;
}

async function reportFrom(browser: (profile: string) => string[], policy: string) {
  const server = pageServer(policy);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`;
  const profile = mkdtempSync(join(project, 'profile-'));
  const [program, ...flags] = browser(profile);
  const child = spawn(program, [...flags, url], {
    env: { ...process.env, HOME: profile, TMPDIR: project, MOZ_CRASHREPORTER_DISABLE: '1' },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
  });
  // The browser's own children hold the pipe too, so this waits for all of them.
  const ended = Promise.all([text(child.stderr), once(child, 'close')]);
  try {
    const [reportOrLog] = await Promise.race([once(server, 'report'), ended]);
    return reportOrLog;
  } finally {
    server.close().closeAllConnections();
    child.kill('SIGKILL');
    await ended;
  }
}

const STRICT = "default-src 'self'";
const WASM = "script-src 'self' 'wasm-unsafe-eval'";
const WORKERS = 'worker-src blob:';

describe.each(Object.entries({ chromium, firefox }))('%s', (_, browser) => {
  test.each([
    [`${STRICT}; ${WASM}; ${WORKERS}`, reportOf('wasm-simd', true)],
    [`${STRICT}; ${WORKERS}`, reportOf('js', true)],
    [STRICT, reportOf('js', false)],
  ])('runs the library under %s', async (policy, report) => {
    expect(await reportFrom(browser, policy)).toEqual(report);
  });
});
