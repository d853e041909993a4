/**
 * Stands in for the `js-sha3` package, from version 0.8.0 on.
 *
 * @module keccak-sponge/js-sha3
 */
import * as functions from './functions';

export * from './functions';

/** Every function in one object, which is what ethers 5 imports. */
const sha3: typeof functions = /* @__PURE__ */ (() => ({ ...functions }))();

// The same types as `sha3.Hasher` and so on. They are derived, since the build would make `types.Hasher` name itself.
// eslint-disable-next-line @typescript-eslint/no-namespace -- Only a namespace adds named types to a default export.
declare namespace sha3 {
  /** @hidden */
  type Hash = typeof functions.sha3_256;
  /** @hidden */
  type ShakeHash = typeof functions.shake128;
  /** @hidden */
  type CshakeHash = typeof functions.cshake128;
  /** @hidden */
  type KmacHash = typeof functions.kmac128;
  /** @hidden */
  type TupleHashMethod = typeof functions.tuplehash128;
  /** @hidden */
  type ParallelHashMethod = typeof functions.parallelhash128;
  /** @hidden */
  type Hasher = ReturnType<Hash['create']>;
  /** @hidden */
  type TupleHash = ReturnType<TupleHashMethod['create']>;
  /** @hidden */
  type ParallelHash = ReturnType<ParallelHashMethod['create']>;
  /** @hidden */
  type Message = Parameters<Hash>[0];
  /** @hidden */
  type TupleInput = Message[];
}

export default sha3;
