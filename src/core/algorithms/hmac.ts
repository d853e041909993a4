// HMAC: FIPS 198-1. The block size of a hash is its rate (FIPS 202, section 7).
import { ByteArray, type Bytes } from '../bytes/arrays';
import { wrongType } from '../bytes/errors';
import { type CheckedInput, checkInput, type Input } from '../bytes/input';
import { refuseExtraOptions } from '../bytes/options';
import { zero, zeroingAfter } from '../bytes/secrets';
import { byteLengthOf, copyOf } from '../bytes/utf8';
import { cached, cachedBelow } from '../cache';
import { HmacMode } from '../sponge/modes/hmac';
import { observer } from '../sponge/observer';
import { type Params, paramsOf } from '../sponge/params';
import { SpongeState } from '../sponge/state';
import type { Absorbing } from '../sponge/types';
import { wrap } from '../sponge/value';
import {
  type Hash,
  KECCAK,
  keccak224,
  keccak256,
  keccak384,
  keccak512,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
} from './fips202';
import type { Plan } from './plan';

/** HMAC over one of `sha3_*` or `keccak*`. */
export interface Hmac {
  (hash: Hash, key: Input, data: Input): Bytes;
  /** A sponge that has absorbed the key. It is as secret as the key. */
  readonly sponge: (hash: Hash, key: Input) => Absorbing;
}

/** The hash H that HMAC runs on, the length L of its digest, and the params of HMAC over it. */
interface Underlying {
  readonly H: Plan;
  readonly L: number;
  readonly params: Params;
}

const HASHES = [sha3_224, sha3_256, sha3_384, sha3_512, keccak224, keccak256, keccak384, keccak512];
const underlyingByHash = /* @__PURE__ */ new WeakMap<Hash, Underlying>();

// `ipad(n)` is n bytes of 0x36, and `opad(n)` is n bytes of 0x5c.
const ipad = /* @__PURE__ */ cachedBelow(200, (length) => new ByteArray(length).fill(0x36));
const opad = /* @__PURE__ */ cachedBelow(200, (length) => new ByteArray(length).fill(0x5c));

/**
 * HMAC(K, text) = H((K0 ⊕ opad) ‖ H((K0 ⊕ ipad) ‖ text)). This passes the plans of the inner and the outer hash to `use`, and
 * then zeroes the copies of the key that they hold.
 */
function withHmacPlans<T>({ H, L }: Underlying, K: CheckedInput, use: (inner: Plan, outer: Plan) => T): T {
  const B = H.start.rate;
  // K0 is K, or H(K) if K is longer than a block, followed by zeros. Over those zeros, K0 ⊕ pad is just the pad.
  const innerKey = byteLengthOf(K) > B ? H.digestUnobserved([K], L) : copyOf(K);
  const outerKey = new ByteArray(innerKey.length);
  for (let i = 0; i < innerKey.length; i++) {
    outerKey[i] = innerKey[i] ^ 0x5c;
    innerKey[i] ^= 0x36;
  }
  const rest = B - innerKey.length;
  const result = use(H.absorb([innerKey, ipad(rest)]), H.absorb([outerKey, opad(rest)]));
  zero(innerKey);
  zero(outerKey);
  return result;
}

function checkHash(caller: string, hash: Hash): Underlying {
  return cached(underlyingByHash, hash, () => {
    if (!HASHES.includes(hash))
      throw wrongType(caller, 'hash', 'one of sha3_224 to sha3_512 or keccak224 to keccak512', hash);
    const { name, suffix, outputLength: L } = hash.params;
    return {
      H: KECCAK(16 * L, suffix as number),
      L,
      params: paramsOf({ ...hash.params, name: `hmac-${name}` }),
    };
  });
}

function defineHmac(): Hmac {
  function hmac(hash: Hash, key: Input, data: Input): Bytes {
    refuseExtraOptions('hmac', arguments, 3);
    const underlying = checkHash('hmac', hash);
    const { H, L, params } = underlying;
    const K = checkInput('hmac', 'key', key);
    const text = [checkInput('hmac', 'data', data)];
    const tag = withHmacPlans(underlying, K, (inner, outer) =>
      zeroingAfter(inner.digestUnobserved(text, L), (digest) => outer.digestUnobserved([digest], L)),
    );
    observer?.hashed(params.name, H, text, tag);
    return tag;
  }
  function sponge(hash: Hash, key: Input): Absorbing {
    refuseExtraOptions('hmac.sponge', arguments, 2);
    const underlying = checkHash('hmac.sponge', hash);
    const mode = withHmacPlans(
      underlying,
      checkInput('hmac.sponge', 'key', key),
      (inner, outer) => new HmacMode(inner.afterPrefix(), outer.afterPrefix(), underlying.L),
    );
    return wrap<'absorbing'>(new SpongeState(underlying.params, mode, 'bits', 'absorbing'));
  }
  return Object.freeze(Object.assign(hmac, { sponge }));
}

/** HMAC (FIPS 198-1), for protocols that call for it. KMAC does the same job in fewer permutations. */
export const hmac: Hmac = /* @__PURE__ */ defineHmac();
