// The programs that .ci/install takes from conda-forge.
import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');

/** The folder that holds them. */
export const INSTALLED = process.env.KECCAK_SPONGE_RUNTIMES || join(CACHE, 'keccak-sponge/runtimes');

/** Node 20. */
export const NODE_20 = join(INSTALLED, 'node-20/bin/node');

/** Node 22. */
export const NODE_22 = join(INSTALLED, 'node-22/bin/node');

/** The newest Node. */
export const NEWEST_NODE = join(INSTALLED, 'node-latest/bin/node');

/** Bun. */
export const BUN = join(INSTALLED, 'bun/bin/bun');

/** The compiler that builds the addons of a release. */
export const ZIG = join(INSTALLED, 'zig/bin/zig');
