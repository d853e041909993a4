/**
 * Stands in for the `sha3` package.
 *
 * @module keccak-sponge/sha3
 */
export { Keccak, SHA3, SHA3 as default, SHA3Hash, SHAKE } from './classes';
