/**
 * Tree hashes and batches on every core. Workers start at first need, are reused, need no set-up, and keep the
 * process alive only while they work.
 *
 * @module keccak-sponge/threads
 */
export { absorbParallel, type ParallelOptions } from './absorb-parallel';
export { type DigestManyOptions, digestManyParallel } from './digest-many-parallel';
