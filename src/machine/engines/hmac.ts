import { ByteArray } from '../../bytes/input';
import { zero } from '../../bytes/zero';
import type { Runner, Steps } from './engine';
import type { PlainEngine } from './plain';

/** Two Keccak states, each of which has absorbed a padded key. */
export class HmacEngine implements Steps {
  readonly kind = 'hmac';

  constructor(
    readonly inner: PlainEngine,
    readonly outer: PlainEngine,
    private readonly digestLength: number,
  ) {}

  clone(): HmacEngine {
    return new HmacEngine(this.inner.clone(), this.outer.clone(), this.digestLength);
  }

  absorb(bytes: Uint8Array, run?: Runner): void {
    this.inner.absorb(bytes, run);
  }

  pad(bits: number, bitCount: number, run?: Runner): void {
    const innerDigest = new ByteArray(this.digestLength);
    this.inner.pad(bits, bitCount);
    this.inner.squeeze(innerDigest);
    this.inner.wipe();
    this.outer.absorb(innerDigest);
    zero(innerDigest);
    this.outer.pad(0, 0, run);
  }

  squeeze(output: Uint8Array, run?: Runner): void {
    this.outer.squeeze(output, run);
  }

  show(take: (bytes: Uint8Array) => void, isAbsorbing: boolean): void {
    this.outer.show(take);
    if (isAbsorbing) this.inner.show(take);
  }

  wipe(): void {
    this.inner.wipe();
    this.outer.wipe();
  }
}
