import { ByteArray } from '../bytes/input';
import { zero } from '../bytes/zero';
import type { Engine, Runner } from './engine';
import { paramsWith } from './params';
import type { PlainEngine } from './plain';
import type { Absorbing } from './types';
import { freshParts, open, seal } from './value';

/**
 * A sponge that absorbs into `inner`, and whose output is that of `outer` after the digest of `inner`.
 * It takes over their states, so nothing else may hold those two values.
 */
export function nested(name: string, inner: Absorbing, outer: Absorbing): Absorbing {
  const { params } = inner;
  const engineOf = (s: Absorbing): PlainEngine => open(name, s).engine as PlainEngine;
  const engine = new HmacEngine(engineOf(inner), engineOf(outer), params.outputLength as number);
  return seal<'absorbing'>(freshParts(paramsWith(params, name, params.outputLength), engine));
}

/** Two Keccak states, each of which has absorbed a padded key. */
export class HmacEngine implements Engine {
  readonly kind = 'hmac';

  constructor(
    readonly inner: PlainEngine,
    readonly outer: PlainEngine,
    private readonly digestLength: number,
  ) {}

  clone(): Engine {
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
