/**
 * The sponge for fp-ts: data-last functions for `pipe` and `flow`, `State` for output, `Either` and
 * `TaskEither` for outside data, and lawful instances.
 *
 * @module keccak-sponge/fp
 */
export { attempt, fromBase64, fromHex, importState } from './either';
export { BytesEq, BytesMonoid, KeccakStateEq, SpongeEq } from './instances';
export { digest, duplexing, pad, squeeze, verify } from './output';
export { choose, shuffle, uniform, uniforms } from './sample';
export { StepMonoid } from './step-monoid';
export {
  absorb,
  absorbBits,
  absorbItem,
  absorbValue,
  type Step,
  withOutputLength,
  withTrailer,
} from './steps';
export { absorbStream } from './task';
