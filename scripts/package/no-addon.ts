// A bundle is moved away from the package's files, so it must do without the addon.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Bundler } from './bundlers';
import { outputsOf } from './run';

const REPORT = `console.log(k.toHex(k.sha3_256('abc')), b.activeBackend(), String(b.activeAccelerator()));`;

const IMPORTS = `
  import * as k from 'keccak-sponge';
  import * as b from 'keccak-sponge/backend';
  export * as inPlace from 'keccak-sponge/in-place';
  export * as stream from 'keccak-sponge/stream';
  export * as jssha from 'keccak-sponge/jssha/sha3';
  ${REPORT}`;

const REQUIRES = `const k = require('keccak-sponge'), b = require('keccak-sponge/backend'); ${REPORT}`;

const BY_REQUIRE = "import './requires.cjs';";

const WITH_THREADS = `export * as threads from 'keccak-sponge/threads'; ${IMPORTS}`;

/** For Node and for browsers, a bundle holds no path of this machine, and runs on WebAssembly. */
export async function checkBundlesLackAddon(project: string, bundle: Bundler): Promise<void> {
  const hex = createHash('sha3-256').update('abc').digest('hex');
  const folder = dirname(project);
  const elsewhere = mkdtempSync(join(folder, 'deployed-'));
  writeFileSync(join(project, 'requires.cjs'), REQUIRES);
  for (const platform of ['node', 'browser'] as const) {
    for (const contents of [IMPORTS, BY_REQUIRE, WITH_THREADS]) {
      const code = await bundle(project, contents, platform);
      const which = `The bundle for ${platform} of ${contents}`;
      for (const path of [basename(folder), process.cwd()])
        assert.ok(!code.includes(path), `${which} holds ${path}`);
      // The workers' script is one string for all users. Its loader waits for a folder, which a bundle never sends.
      const hasLoader = contents === WITH_THREADS;
      const loaders = code.match(/\bdlopen\b/g)?.length ?? 0;
      assert.ok(loaders <= (hasLoader ? 1 : 0), `${which} holds the loader`);
      writeFileSync(join(elsewhere, 'app.mjs'), code);
      const { stdout, stderr } = outputsOf(elsewhere, process.execPath, 'app.mjs');
      assert.equal(stdout + stderr, `${hex} wasm-simd undefined\n`);
    }
  }
}
