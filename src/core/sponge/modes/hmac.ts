import type { Task } from '../../backend/tasks';
import { ByteArray } from '../../bytes/arrays';
import { zero } from '../../bytes/secrets';
import type { KeccakMode } from './keccak';
import type { ModeMethods } from './mode';

/** One hash inside another: the message goes into `inner`, and its digest into `outer`. Each has absorbed a padded key. */
export class HmacMode implements ModeMethods {
  readonly kind = 'hmac';

  constructor(
    readonly inner: KeccakMode,
    readonly outer: KeccakMode,
    private readonly digestLength: number,
  ) {}

  copy(): HmacMode {
    return new HmacMode(this.inner.copy(), this.outer.copy(), this.digestLength);
  }

  absorb(bytes: Uint8Array, queue?: Task[]): void {
    this.inner.absorb(bytes, queue);
  }

  pad(bits: number, bitCount: number, queue?: Task[]): void {
    const innerDigest = new ByteArray(this.digestLength);
    this.inner.pad(bits, bitCount);
    this.inner.squeeze(innerDigest);
    this.inner.wipe();
    this.outer.absorb(innerDigest);
    zero(innerDigest);
    this.outer.pad(0, 0, queue);
  }

  squeeze(output: Uint8Array, queue?: Task[]): void {
    this.outer.squeeze(output, queue);
  }

  wipe(): void {
    this.inner.wipe();
    this.outer.wipe();
  }
}
