/**
 * Stands in for the `js-sha3` package, from version 0.8.0 on.
 *
 * @module keccak-sponge/js-sha3
 */
import * as functions from './functions';

export * from './functions';
export type {
  CshakeHash,
  Hash,
  Hasher,
  KmacHash,
  Message,
  ParallelHash,
  ParallelHashMethod,
  ShakeHash,
  TupleHash,
  TupleHashMethod,
  TupleInput,
} from './types';

/** Every function in one object, which is what ethers 5 imports. */
const sha3: typeof functions = /* @__PURE__ */ (() => ({ ...functions }))();
export default sha3;
