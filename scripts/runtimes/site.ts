// The page that browsers load, and the server that hears its result.
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import type { Report } from './inside/conformance';

/** A running server. */
export interface Site {
  readonly url: string;
  /** Settles when the page posts its report or its error. */
  readonly report: Promise<Report>;
  readonly close: () => void;
}

/** Serves the page on the loopback interface, under a Content-Security-Policy if one is given. */
export async function servePage(project: string, policy: string | undefined): Promise<Site> {
  const folder = await buildPage(project);
  const server = createServer();
  const report = new Promise<Report>((resolve, reject) => {
    server.on('request', async (request, response) => {
      const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
      if (pathname === '/report') resolve(JSON.parse(await text(request)) as Report);
      if (pathname === '/error') reject(new Error(await text(request)));
      const file = join(folder, pathname);
      if (!/\.(html|js)$/.test(file) || !existsSync(file)) return void response.writeHead(204).end();
      if (policy !== undefined) response.setHeader('Content-Security-Policy', policy);
      response.setHeader('Content-Type', file.endsWith('.js') ? 'text/javascript' : 'text/html');
      response.end(readFileSync(file));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`,
    report,
    close: () => server.close().closeAllConnections(),
  };
}

/** Vite gets no configuration, since users must need none. */
async function buildPage(project: string): Promise<string> {
  const html = '<!doctype html><meta charset="utf-8"><script type="module" src="/page.js"></script>';
  writeFileSync(join(project, 'index.html'), html);
  await build({ root: project, configFile: false, logLevel: 'warn' });
  return join(project, 'dist');
}
