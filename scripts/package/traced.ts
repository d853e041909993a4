// Next.js and Vercel deploy just the files that a tracer finds, and then Node resolves them anew.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from './installed';
import { outputsOf, run } from './run';

const REPORT = `console.log(k.toHex(k.sha3_256('abc')), String(b.activeAccelerator()));`;

const APPS = {
  'app.mjs': `import * as k from 'keccak-sponge'; import * as b from 'keccak-sponge/backend'; ${REPORT}`,
  'app.cjs': `const k = require('keccak-sponge'), b = require('keccak-sponge/backend'); ${REPORT}`,
};

const TRACE = `require('@vercel/nft').nodeFileTrace([process.argv[1]]).then(({ fileList }) => console.log(JSON.stringify([...fileList])))`;

/** The files that `@vercel/nft` finds are all that an app needs, the addon included. */
export function checkTraced(project: string, tarball: string, accelerator: string): void {
  createProject(project, tarball, '@vercel/nft@1');
  for (const [app, code] of Object.entries(APPS)) {
    writeFileSync(join(project, app), code);
    const deployed = `${project}-${app}`;
    for (const file of JSON.parse(run(project, process.execPath, '--eval', TRACE, app)) as string[]) {
      cpSync(join(project, file), join(deployed, file));
    }
    const { stdout, stderr } = outputsOf(deployed, process.execPath, app);
    assert.equal(stdout + stderr, `${createHash('sha3-256').update('abc').digest('hex')} ${accelerator}\n`);
  }
}
