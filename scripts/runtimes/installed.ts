import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');

/** The folder where .ci/install puts the runtimes. */
export const INSTALLED = process.env.KECCAK_SPONGE_RUNTIMES || join(CACHE, 'keccak-sponge/runtimes');

/** The newest Node among them. */
export const NEWEST_NODE = join(INSTALLED, 'node-latest/bin/node');
