// The objects of js-sha3.
import type { Bytes } from '../../core/bytes/arrays';
import type { CheckedInput as Checked } from '../../core/bytes/input';
import { byteLengthOf } from '../../core/bytes/utf8';
import { leftEncode } from '../../core/keccak/encoders';
import type { Hasher as Running } from '../hasher';
import { Held } from '../held';
import { Holder, STATE } from '../holder';
import { CALLER, messageOf, sizeOf } from './arguments';
import { asArray, asArrayBuffer, asHex } from './outputs';
import type { Hasher, Message, TupleHash } from './types';

/** A hash in progress, and then its digest. */
class Progress {
  digest: Bytes | undefined;

  constructor(
    readonly running: Running,
    readonly length: number,
    /** The bytes that a tuple's item still lacks. It is NaN while the tuple changes, and so after a call that was cut off. */
    public lacking = 0,
  ) {}

  // Once `running` is wiped, it no longer tells two hashes apart, and cannot be copied.
  get [Symbol.toStringTag](): string | undefined {
    return this.digest ? undefined : `${this.running[Symbol.toStringTag]}/${this.length}/${this.lacking}`;
  }

  copy(): Progress {
    return this.digest ? this : new Progress(this.running.copy(), this.length, this.lacking);
  }
}

/** A hash of bytes. */
export class Keccak extends Holder implements Hasher {
  [STATE]: Held<Progress>;

  /** It takes over `running`. */
  constructor(running: Running, length: number) {
    super();
    this[STATE] = Held.of(new Progress(running, length));
  }

  update(message: Message): this {
    refuseIfFinalized(this[STATE].read());
    const checked = messageOf(message);
    changing(this).running.absorb(CALLER, checked);
    return this;
  }

  hex(): string {
    return asHex(digestOf(this));
  }

  override toString(): string {
    return this.hex();
  }

  arrayBuffer(): ArrayBuffer {
    return asArrayBuffer(digestOf(this));
  }

  /** The old name of `arrayBuffer`. */
  buffer(): ArrayBuffer {
    return this.arrayBuffer();
  }

  array(): number[] {
    return asArray(digestOf(this));
  }

  digest(): number[] {
    return this.array();
  }
}

/** A hash of items. Its `running` takes unframed bytes. */
export class Tuple extends Keccak implements TupleHash {
  override update(message: Message): this {
    const checked = messageOf(message);
    const size = byteLengthOf(checked);
    return absorbPart(this.beginInput(size), checked, 0);
  }

  beginInput(byteLength: number): this {
    refuseIfIncomplete(this[STATE].read());
    const size = sizeOf(byteLength, 0, 'tuple input byte length is invalid');
    return absorbPart(this, leftEncode(8 * size), size);
  }

  updateChunk(message: Message): this {
    const { lacking } = this[STATE].read();
    if (!(lacking > 0)) throw new Error('no active tuple input');
    const checked = messageOf(message);
    const size = byteLengthOf(checked);
    if (size > lacking) throw new Error('tuple input exceeds declared length');
    return absorbPart(this, checked, lacking - size);
  }
}

/** Ends the input, unless that is done, and returns the digest, which must not be changed or handed out. */
export function digestOf(hash: Keccak): Bytes {
  const progress = hash[STATE].read();
  if (progress.digest) return progress.digest;
  refuseIfIncomplete(progress);
  progress.digest = progress.running.digest(CALLER, progress.length);
  progress.running.wipe();
  return progress.digest;
}

function absorbPart<T extends Tuple>(tuple: T, part: Checked, lacking: number): T {
  refuseIfFinalized(tuple[STATE].read());
  const progress = changing(tuple);
  progress.lacking = NaN;
  progress.running.absorb(CALLER, part);
  progress.lacking = lacking;
  return tuple;
}

function changing(hash: Keccak): Progress {
  return (hash[STATE] = hash[STATE].next()).take();
}

function refuseIfFinalized({ digest }: Progress): void {
  if (digest) throw new Error('finalize already called');
}

function refuseIfIncomplete({ lacking }: Progress): void {
  if (lacking !== 0) throw new Error('tuple input is incomplete');
}
