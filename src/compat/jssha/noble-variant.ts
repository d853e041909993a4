// SHA-1, SHA-2 and their HMAC, as jssha's variants.
import type { CHash } from '@noble/hashes/utils';
import { ByteArray } from '../../bytes/input';
import { BlockHash, type Compressor } from './block-hash';
import type { Running, Variant } from './variant';

const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

/** HMAC(K, text) = H((K0 ⊕ opad) ‖ H((K0 ⊕ ipad) ‖ text)), from the two hashes that have taken the key. */
class RunningHmac implements Running {
  constructor(
    private readonly inner: BlockHash,
    private readonly outer: BlockHash,
  ) {}

  update(bytes: Uint8Array): Running {
    return new RunningHmac(this.inner.update(bytes), this.outer);
  }

  digest(): Uint8Array {
    return this.outer.update(this.inner.digest()).digest();
  }
}

/** The variant for one of noble's SHA-1 and SHA-2 hashes. */
export function nobleVariant(hash: CHash): Variant {
  // noble's types show these members to subclasses only.
  const compressor = hash.create() as unknown as Compressor;
  const initialWords = compressor.get();
  const start = (): BlockHash => new BlockHash(compressor, initialWords);

  function keyed(key: Uint8Array, pad: number): BlockHash {
    const padded = new ByteArray(hash.blockLen);
    for (let i = 0; i < padded.length; i++) padded[i] = i < key.length ? key[i] ^ pad : pad;
    return start().update(padded);
  }

  function startHmac(key: Uint8Array): Running {
    const k0 = key.length > hash.blockLen ? hash(key) : key;
    return new RunningHmac(keyed(k0, INNER_PAD), keyed(k0, OUTER_PAD));
  }

  return { outputLength: hash.outputLen, start, startHmac };
}
