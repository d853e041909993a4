// The objects of `createHash`.
import { Buffer } from 'node:buffer';
import type { TransformCallback, TransformOptions } from 'node:stream';
import { zero } from '../../core/bytes/secrets';
import { toHex } from '../../index';
import { BufferedSponge } from '../common/buffered-sponge';
import { copyStateWhenCloned, hideFromLogs } from '../common/state';
import { isEncoding, lengthOf, messageOf, nodeError, settingsOf } from './arguments';
import { LazyTransform } from './lazy-transform';

/** Node's `Hash`. The end of its stream and `digest` each give the digest, once. */
export class Hash extends LazyTransform {
  hashState: BufferedSponge;
  hashProgress = 0;
  /** The input ends with the stream, which flushes the hash, or with `digest`, which finalizes it. */
  private hashPhase: 'absorbing' | 'flushed' | 'finalized' = 'absorbing';

  static {
    copyStateWhenCloned(this.prototype);
    hideFromLogs(this.prototype, 'hashState', 'hashProgress', 'hashPhase');
  }

  constructor(
    state: BufferedSponge,
    options: unknown,
    private readonly outputLength: number,
    private readonly defaultLength?: number,
  ) {
    super(options as TransformOptions | undefined);
    this.hashState = state;
  }

  update(data: unknown, encoding?: unknown): this {
    this.refuseIfFinalized();
    this.absorbData(data, encoding);
    return this;
  }

  digest(encoding?: unknown): Buffer | string {
    this.refuseIfFinalized();
    const output = this.outputIn(encoding);
    this.hashPhase = 'finalized';
    return output;
  }

  // As in Node, a copy of an endless output has the default length unless its own options give one.
  copy(options?: unknown): Hash {
    this.refuseIfFinalized();
    settingsOf(options);
    const state = BufferedSponge.of(this);
    const length = lengthOf(
      options,
      state.sponge.params.outputLength,
      this.defaultLength ?? this.outputLength,
    );
    this.refuseIfEnded();
    return new Hash(state.copy(), options, length, this.defaultLength);
  }

  override _transform(chunk: Uint8Array | string, encoding: string, done: TransformCallback): void {
    try {
      if (chunk.length !== 0) this.absorbData(chunk, encoding);
    } catch (error) {
      return done(error as Error);
    }
    done();
  }

  override _flush(done: TransformCallback): void {
    if (this.hashPhase === 'absorbing') this.hashPhase = 'flushed';
    done(null, this.outputIn(undefined));
  }

  private absorbData(data: unknown, encoding: unknown): void {
    this.refuseIfEnded();
    const message = messageOf(data, encoding);
    BufferedSponge.of(this, 1).absorb(message);
    // Decoded text lies in Node's shared pool, which the holders of other buffers can read.
    if (typeof data === 'string' && typeof message !== 'string') zero(message);
  }

  /** The digest as a `Buffer`, unless `encoding` names one of its encodings. */
  private outputIn(encoding: unknown): Buffer | string {
    const state = BufferedSponge.of(this);
    if (encoding === 'hex') return toHex(state.digest(this.outputLength));
    const name = encoding && `${encoding as string}`;
    // Node's shared pool would show the digest to the holders of other buffers.
    const buffer = Buffer.alloc(this.outputLength);
    state.digest(this.outputLength, buffer);
    return isEncoding(name) ? buffer.toString(name) : buffer;
  }

  private refuseIfFinalized(): void {
    if (this.hashPhase === 'finalized')
      throw nodeError(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
  }

  // Here Node 20 drops more input in silence, and copies a state that is no longer the hash's.
  private refuseIfEnded(): void {
    if (this.hashPhase !== 'absorbing')
      throw nodeError(Error, 'ERR_CRYPTO_HASH_UPDATE_FAILED', 'Hash update failed');
  }
}
