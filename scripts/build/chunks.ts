// Which modules share a file. Each file that Node loads costs about half a millisecond.
import type { Rolldown } from 'tsdown';
import type { Format } from './formats';

// A group takes in all that its modules import. The rest is split by which entries need it.
const CORE = { name: 'core', test: /src[\\/]index\.ts$/, priority: 1 };

// No bundler drops part of a CommonJS file, and the stand-ins for SHA-1 and SHA-2 need no more of the core than this.
const BASE = { name: 'base', test: /src[\\/](errors|bytes)[\\/]/, priority: 2 };

// What the stand-ins share, which would otherwise be a file for each module. It needs no more than BASE.
const STAND_INS = { name: 'stand-ins', test: /src[\\/]compat[\\/](?!hasher-of)[\w-]+\.ts$/ };

/** The root's code is one chunk, or two in CommonJS. Every subpath imports it, so that its state exists once. */
export function chunksOf({ name }: Format): Rolldown.CodeSplittingOptions {
  return { groups: name === 'esm' ? [CORE, STAND_INS] : [BASE, CORE, STAND_INS] };
}
