/**
 * Files, and a stand-in for `createHash`, for Node, Bun and Deno.
 *
 * @module keccak-sponge/node
 */
import type { PathLike } from 'node:fs';
import { tagOf, wrongType } from '../../core/bytes/errors';
import type { Absorbing } from '../../index';
import { pump } from '../stream/pump';
import type { ParallelOptions } from '../threads/absorb-parallel';
import { parallelPlan } from '../threads/tree-sink';
import { absorbFileLeaves } from './file-leaves';
import { readFile } from './file-reader';

export { createHash } from '../../compat/node-hash/create-hash';

/**
 * Absorbs a file of any size, or a pipe, in bounded memory. KT and ParallelHash use several cores. A missing file or
 * a directory rejects with Node's own error, such as `ENOENT` or `EISDIR`.
 *
 * @example
 * const hash = digest(await absorbFile(sha3_256.sponge(), 'disk.img'));
 */
export async function absorbFile(
  s: Absorbing,
  path: string | URL | Uint8Array,
  options?: ParallelOptions,
): Promise<Absorbing> {
  if (typeof path !== 'string' && tagOf(path) !== 'URL' && tagOf(path) !== 'Uint8Array') {
    throw wrongType('absorbFile', 'path', 'a string, a URL or a Buffer', path);
  }
  const reader = readFile(path as PathLike);
  const plan = parallelPlan('absorbFile', (progress, threads) => absorbFileLeaves(reader, progress, threads));
  return pump(plan, reader, s, options, arguments);
}
