/**
 * Input from streams, blobs and iterables, and output as a stream.
 *
 * @module keccak-sponge/stream
 */
export { absorbStream } from './absorb-stream';
export { absorbThrough } from './absorb-through';
export type { StreamOptions } from './pump';
export type { Source } from './source';
export { squeezeStream } from './squeeze-stream';
