// Packs the release tarball, which has the addon of every target. Its arguments go to `npm pack`.
import { spawnSync } from 'node:child_process';
import { ZIG } from '../../test/integration/installed';

// `prepare` does the build. If a user's settings turned scripts off, whatever is in dist/ would be packed.
const args = ['pack', '--ignore-scripts=false', '--loglevel=warn', ...process.argv.slice(2)];
const env = { ...process.env, KECCAK_SPONGE_ZIG: process.env.KECCAK_SPONGE_ZIG || ZIG };
process.exitCode = spawnSync('npm', args, { env, stdio: 'inherit' }).status ?? 1;
