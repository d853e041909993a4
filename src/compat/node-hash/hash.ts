// The objects of `createHash`.
import { Buffer } from 'node:buffer';
import type { TransformCallback, TransformOptions } from 'node:stream';
import { spongeError } from '../../core/bytes/errors';
import { toHex } from '../../core/bytes/hex';
import { checkLength } from '../../core/bytes/numbers';
import { zero } from '../../core/bytes/secrets';
import { Held } from '../held';
import { holdsState, STATE } from '../holder';
import { isEncoding, messageOf, outputLengthOf, settingsOf } from './arguments';
import type { Choice } from './choice';
import { nodeError } from './errors';
import { LazyTransform } from './lazy-transform';
import type { Running } from './one-item';

/** A hash in progress. The end of its stream and `digest` each give its digest, once. */
class Progress {
  constructor(
    readonly choice: Choice,
    readonly length: number,
    readonly running: Running,
    public isFlushed = false,
    public isFinalized = false,
  ) {}

  copy(): Progress {
    return new Progress(this.choice, this.length, this.running.copy(), this.isFlushed, this.isFinalized);
  }

  /** The digest as a `Buffer`, unless `encoding` names one of its encodings. */
  digestIn(encoding: unknown): Buffer | string {
    const { running, length } = this;
    if (encoding === 'hex') return toHex(running.digest('digest', length));
    const name = encoding && `${encoding as string}`;
    // Node's shared pool would show the digest to the holders of other buffers.
    const buffer = Buffer.alloc(length);
    running.digest('digest', length, buffer);
    return isEncoding(name) ? buffer.toString(name) : buffer;
  }
}

class Hash extends LazyTransform {
  [STATE]: Held<Progress>;

  static {
    holdsState(this.prototype);
  }

  constructor(progress: Progress, options: unknown) {
    super(options as TransformOptions | undefined);
    this[STATE] = Held.of(progress);
  }

  update(data: unknown, encoding?: unknown): this {
    take(this, unfinalized(this[STATE]), data, encoding);
    return this;
  }

  digest(encoding?: unknown): Buffer | string {
    const progress = unfinalized(this[STATE]);
    const digest = progress.digestIn(encoding);
    progress.isFinalized = true;
    return digest;
  }

  // As in Node, a copy has the default length unless its own options give one.
  copy(options?: unknown): Hash {
    const progress = unfinalized(this[STATE]);
    const { choice, running } = progress;
    settingsOf(options);
    const length = choice.isEndless
      ? lengthFor(options, choice.length ?? progress.length)
      : lengthFor(options, progress.length, true);
    refuseIfEnded(progress);
    return new Hash(new Progress(choice, length, running.copy()), options);
  }

  override _transform(chunk: Uint8Array | string, encoding: string, done: TransformCallback): void {
    try {
      if (chunk.length !== 0) take(this, this[STATE].read(), chunk, encoding);
    } catch (error) {
      return done(error as Error);
    }
    done();
  }

  override _flush(done: TransformCallback): void {
    const progress = this[STATE].read();
    progress.isFlushed = true;
    done(null, progress.digestIn(undefined));
  }
}

/** A new hash of the algorithm `choice`. */
export function startHash(choice: Choice, options: unknown): Hash {
  const length = lengthFor(options, choice.length, choice.isFixed);
  return new Hash(
    new Progress(choice, length, choice.start(length, settingsOf(options, choice.takes))),
    options,
  );
}

function take(hash: Hash, progress: Progress, data: unknown, encoding: unknown): void {
  const message = messageOf(data, encoding);
  refuseIfEnded(progress);
  (hash[STATE] = hash[STATE].next()).take().running.absorb('update', message);
  // Decoded text lies in Node's shared pool, which the holders of other buffers can read.
  if (typeof data === 'string' && typeof message !== 'string') zero(message);
}

function lengthFor(options: unknown, byDefault: number | undefined, isFixed = false): number {
  const length = outputLengthOf(options) ?? byDefault;
  if (length === undefined) {
    throw spongeError(
      'OPTION',
      'createHash',
      'a sponge with an endless output needs an outputLength, got none',
    );
  }
  if (!isFixed || length === byDefault) return checkLength('createHash', length, 'outputLength');
  const message = `not XOF or invalid length: outputLength must be ${byDefault}, got ${length}`;
  throw nodeError(Error, 'ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH', message);
}

function unfinalized(held: Held<Progress>): Progress {
  const progress = held.read();
  if (progress.isFinalized) throw nodeError(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
  return progress;
}

// Here Node 20 drops more input in silence, and copies a state that is no longer the hash's.
function refuseIfEnded({ isFlushed, isFinalized }: Progress): void {
  if (isFlushed || isFinalized) throw nodeError(Error, 'ERR_CRYPTO_HASH_UPDATE_FAILED', 'Hash update failed');
}
