/**
 * Property tests for your own constructions, on fast-check and under any test runner. A check returns
 * nothing, or throws with a small counterexample and the seed. A pass is no proof.
 *
 * @module keccak-sponge/testing
 */
export { absorbedBy } from './absorbed-by';
export { checkAgreement } from './agreement';
export { chunked, keccakStates, messages, type MessageOptions } from './arbitraries';
export { checkInjective } from './injective';
export type { CheckOptions } from './run';
export { checkSeparated } from './separated';
export { checkUnambiguous, type UnambiguousOptions } from './unambiguous';
