// The objects of js-sha3, and its forms of a digest.
import { ByteArray } from '../../core/bytes/arrays';
import { spongeError } from '../../core/bytes/errors';
import type { CheckedInput } from '../../core/bytes/input';
import { byteLengthOf } from '../../core/bytes/utf8';
import { type Absorbing, type Bytes, encodeString, leftEncode, toHex } from '../../index';
import { BufferedSponge } from '../common/buffered-sponge';
import { copyStateWhenCloned, hideFromLogs } from '../common/state';
import { CALLER, messageOf, sizeOf } from './arguments';
import type { Hasher, Message, TupleHash } from './types';

/** A hash of bytes. */
export class Keccak implements Hasher {
  hashState: BufferedSponge | undefined;
  hashProgress = 0;
  private result: Bytes | undefined;

  constructor(
    sponge: Absorbing,
    private readonly outputLength: number,
  ) {
    this.hashState = new BufferedSponge(sponge);
  }

  update(message: Message): this {
    this.refuseIfFinalized();
    this.absorb(messageOf(message));
    return this;
  }

  /** Absorbs encode_string(message), and returns the number of its bytes. */
  encodeString(message: Message): number {
    const encoded = encodeString(messageOf(message));
    this.refuseIfFinalized();
    // js-sha3 puts these bytes among the digests of the leaves, which gives a hash that no standard defines.
    if (BufferedSponge.of(this).sponge.params.leafSize) {
      throw spongeError('UNSUPPORTED', CALLER, 'encodeString needs a hash with no leaves, got ParallelHash');
    }
    this.absorb(encoded);
    return encoded.length;
  }

  /** Ends the input, unless that is done, and wipes the sponge. */
  finalize(): void {
    if (this.result) return;
    const state = BufferedSponge.of(this);
    this.result = state.digest(this.outputLength);
    this.hashState = undefined;
    state.wipe();
  }

  /** Ends the input, and returns the digest, which must not be changed or handed out. */
  bytes(): Bytes {
    this.finalize();
    return this.result as Bytes;
  }

  hex(): string {
    return toHex(this.bytes());
  }

  toString(): string {
    return this.hex();
  }

  arrayBuffer(): ArrayBuffer {
    return toArrayBuffer(this.bytes());
  }

  /** The old name of `arrayBuffer`. */
  buffer(): ArrayBuffer {
    return this.arrayBuffer();
  }

  array(): number[] {
    return toArray(this.bytes());
  }

  digest(): number[] {
    return this.array();
  }

  protected absorb(message: CheckedInput): void {
    BufferedSponge.of(this, message.length).absorb(message);
  }

  protected refuseIfFinalized(): void {
    if (this.result) throw new Error('finalize already called');
  }
}

copyStateWhenCloned(Keccak.prototype);
hideFromLogs(Keccak.prototype, 'hashState', 'hashProgress', 'result');

/** A hash of items. It writes their lengths itself, so its sponge must take bare bytes. */
export class Tuple extends Keccak implements TupleHash {
  /** The bytes that the current item still lacks. It is NaN during a change, so a call that is cut off leaves the tuple incomplete. */
  private lacking = 0;

  override update(message: Message): this {
    const item = messageOf(message);
    return this.beginInput(byteLengthOf(item)).absorbPart(item, 0);
  }

  beginInput(byteLength: number): this {
    this.refuseIfIncomplete();
    const size = sizeOf(byteLength, 0, 'tuple input byte length is invalid');
    return this.absorbPart(leftEncode(8 * size), size);
  }

  updateChunk(message: Message): this {
    if (!(this.lacking > 0)) throw new Error('no active tuple input');
    const chunk = messageOf(message);
    const size = byteLengthOf(chunk);
    if (size > this.lacking) throw new Error('tuple input exceeds declared length');
    return this.absorbPart(chunk, this.lacking - size);
  }

  override finalize(): void {
    this.refuseIfIncomplete();
    super.finalize();
  }

  private absorbPart(part: CheckedInput, lacking: number): this {
    this.refuseIfFinalized();
    this.lacking = NaN;
    this.absorb(part);
    this.lacking = lacking;
    return this;
  }

  private refuseIfIncomplete(): void {
    if (this.lacking !== 0) throw new Error('tuple input is incomplete');
  }
}

/** A digest as a list of numbers. `Array.from` would take longer than the hash. */
export function toArray(bytes: Bytes): number[] {
  const array = new Array<number>(bytes.length);
  for (let i = 0; i < bytes.length; i++) array[i] = bytes[i];
  return array;
}

/** A digest in a new buffer. */
export function toArrayBuffer(bytes: Bytes): ArrayBuffer {
  const buffer = new ArrayBuffer(bytes.length);
  new ByteArray(buffer).set(bytes);
  return buffer;
}
