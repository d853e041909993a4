// Which modules share a file. Each file that Node loads costs about half a millisecond.
import type { Rolldown } from 'tsdown';
import type { Format } from './formats';

// A group takes in all that its modules import. The rest is split by which entries need it.
const CORE = { name: 'core', test: /src[\\/]index\.ts$/ };

// No bundler drops part of a CommonJS file, and the stand-ins for SHA-1 and SHA-2 need no more of the core than this.
const BASE = { name: 'base', test: /src[\\/](errors|bytes)[\\/]/, priority: 1 };

/** The root's code is one chunk, or two in CommonJS. Every subpath imports it, so that its state exists once. */
export function chunksOf({ name }: Format): Rolldown.CodeSplittingOptions {
  return { groups: name === 'esm' ? [CORE] : [BASE, CORE] };
}
