// HMAC: FIPS 198-1, with the block size that FIPS 202, section 7 gives each hash, which is its rate.
import { ByteArray, type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { byteLengthOf, copyOf } from '../bytes/utf8';
import { zero } from '../bytes/zero';
import { refuseExtraOptions } from '../errors/options';
import { claim, release, type Scratch, watched } from '../errors/recovery';
import { wrongType } from '../errors/sponge-error';
import { absorbAll } from '../sponge/absorb';
import { digestAfter } from '../sponge/digest';
import { nested } from '../sponge/hmac';
import type { Absorbing } from '../sponge/types';
import type { Hash } from './algorithm';

/** HMAC over one of `sha3_*` or `keccak*`. */
export interface Hmac {
  (hash: Hash, key: Input, data: Input): Bytes;
  /** A sponge that has absorbed the key. It is as secret as the key. */
  readonly sponge: (hash: Hash, key: Input) => Absorbing;
}

const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

// One block for each rate, reused because a new one costs as much as hashing it.
const keyBlocks: Uint8Array[] = [];
const scratch: Scratch = /* @__PURE__ */ watched({
  isDirty: false,
  scrub: () => keyBlocks.forEach((block) => block.fill(0)),
});

/** HMAC(K, text) = H((K0 ⊕ opad) ‖ H((K0 ⊕ ipad) ‖ text)). */
function oneCall(hash: Hash, key: Input, data: Input): Bytes {
  refuseExtraOptions('hmac', arguments, 3);
  const start = startOfHash('hmac', hash);
  const [secret, text] = [checkInput('hmac', 'key', key), checkInput('hmac', 'data', data)];
  const after = (k0: Uint8Array, pad: number, message: Message): Bytes =>
    withKeyBlock(start, k0, pad, (block) => digestAfter('hmac', start, [block, message], lengthOf(start)));
  return withK0(start, secret, (k0) => {
    const inner = after(k0, INNER_PAD, text);
    const tag = after(k0, OUTER_PAD, inner);
    zero(inner);
    return tag;
  });
}

function sponge(hash: Hash, key: Input): Absorbing {
  refuseExtraOptions('hmac.sponge', arguments, 2);
  const start = startOfHash('hmac.sponge', hash);
  return withK0(start, checkInput('hmac.sponge', 'key', key), (k0) => {
    const keyed = (pad: number): Absorbing =>
      withKeyBlock(start, k0, pad, (block) => absorbAll(start, [block]));
    return nested(`hmac-${start.params.name}`, keyed(INNER_PAD), keyed(OUTER_PAD));
  });
}

/** Checks the `hash` argument, and returns its sponge. */
function startOfHash(caller: string, hash: Hash): Absorbing {
  if (typeof hash === 'function' && /^(sha3|keccak)-\d/.test(hash.params?.name)) return hash.sponge();
  throw wrongType(caller, 'hash', 'one of sha3_224 to sha3_512 or keccak224 to keccak512', hash);
}

function lengthOf({ params }: Absorbing): number {
  return params.outputLength as number;
}

/** Lends K0, without its trailing zeros, to `use`. */
function withK0<T>(start: Absorbing, key: Message, use: (k0: Uint8Array) => T): T {
  const isLong = byteLengthOf(key) > start.params.rate;
  if (!isLong && typeof key !== 'string') return use(key);
  const k0 = isLong ? digestAfter('hmac', start, [key], lengthOf(start)) : copyOf(key);
  const result = use(k0);
  zero(k0);
  return result;
}

/** Lends K0 ⊕ `pad` to `use`. */
function withKeyBlock<T>(
  { params }: Absorbing,
  k0: Uint8Array,
  pad: number,
  use: (block: Uint8Array) => T,
): T {
  claim(scratch);
  const block = (keyBlocks[params.rate] ??= new ByteArray(params.rate)).fill(pad);
  for (let i = 0; i < k0.length; i++) block[i] ^= k0[i];
  const result = use(block);
  block.fill(0);
  release(scratch);
  return result;
}

/** HMAC (FIPS 198-1), for protocols that call for it. KMAC does the same job in fewer permutations. */
export const hmac: Hmac = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.assign(oneCall, { sponge }));
