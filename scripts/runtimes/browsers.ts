// Headless browsers, each with a new profile, and with nothing to reach but the page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Runner, TIME_LIMIT_MS } from './runner';
import { servePage } from './site';

const CHROMIUM_FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-breakpad',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const FIREFOX_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.newtabpage.enabled': false,
  'browser.region.update.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'toolkit.telemetry.unified': false,
};

/** Chromium, on a page with that Content-Security-Policy. */
export function chromium(policy?: string): Runner {
  const program = process.env.CHROMIUM || 'chromium';
  return browser(program, policy, (profile) => [...CHROMIUM_FLAGS, `--user-data-dir=${profile}`]);
}

/** Firefox, on a page with that Content-Security-Policy. */
export function firefox(policy?: string): Runner {
  return browser(process.env.FIREFOX || 'firefox-esr', policy, (profile) => {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return ['--headless', '--no-remote', '--profile', profile];
  });
}

function browser(
  program: string,
  policy: string | undefined,
  flagsFor: (profile: string) => string[],
): Runner {
  return {
    program,
    async run(project) {
      const site = await servePage(project, policy);
      const profile = mkdtempSync(join(project, 'profile-'));
      const child = spawn(program, [...flagsFor(profile), site.url], {
        env: { ...process.env, HOME: profile, TMPDIR: project, MOZ_CRASHREPORTER_DISABLE: '1' },
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      let log = '';
      child.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()));
      // Its own children hold the pipe too, so this waits for all of them.
      const closed = once(child, 'close');
      const failure = (reason: string): Promise<never> => Promise.reject(new Error(`${reason}\n${log}`));
      try {
        return await Promise.race([
          site.report,
          closed.then(() => failure('It exited without a report.')),
          setTimeout(TIME_LIMIT_MS, undefined, { ref: false }).then(() => failure('It sent no report.')),
        ]);
      } finally {
        site.close();
        child.kill('SIGKILL');
        await closed;
      }
    },
  };
}
