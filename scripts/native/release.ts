// Packs the release tarball, with the addon for every target, into the folder named or else the checkout.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { manifest } from '../package/manifest';
import { findZig } from '../runtimes/zig';

function release(destination: string): void {
  const env = { ...process.env, KECCAK_SPONGE_ZIG: findZig() };
  mkdirSync(destination, { recursive: true });
  // `prepare` does the build. If a user's settings turned it off, whatever is in dist/ would be packed.
  const args = ['pack', '--ignore-scripts=false', '--loglevel=warn', '--pack-destination', destination];
  const { status, error } = spawnSync('npm', args, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  if (status !== 0) throw error ?? new Error('npm pack failed.');
  console.log(join(destination, `${manifest.name}-${manifest.version}.tgz`));
}

const [destination = '.', ...extra] = process.argv.slice(2);
if (extra.length > 0 || destination.startsWith('-')) {
  console.error('Usage: npm run release -- [FOLDER]');
  process.exit(2);
}
try {
  release(resolve(destination));
} catch (error) {
  console.error(`release: ${(error as Error).message}`);
  process.exitCode = 1;
}
