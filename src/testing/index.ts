/**
 * Property tests for your own constructions, on fast-check and under any test runner. A check returns
 * nothing, or throws with a small counterexample and the seed. A pass is no proof.
 *
 * @module keccak-sponge/testing
 */
// Each check runs the cases that the files of flaws/ build, and compares the outputs. Some cases are built from
// what the function hashes: recorder.ts records that, tracer.ts finds the fields in it, and solver.ts computes
// the fields that would collide.
export { absorbedBy } from './absorbed-by';
export { chunked, keccakStates, messages, type MessageOptions, values } from './arbitraries';
export { checkAgreement } from './check-agreement';
export { checkInjective } from './check-injective';
export { checkSeparated } from './check-separated';
export { checkUnambiguous, type UnambiguousOptions } from './check-unambiguous';
export type { CheckOptions } from './run';
