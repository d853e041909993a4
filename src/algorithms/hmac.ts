// HMAC: FIPS 198-1, with the block size that FIPS 202, section 7 gives each hash, which is its rate.
import { ByteArray, type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { byteLengthOf, copyOf } from '../bytes/utf8';
import { refuseExtraOptions } from '../errors/options';
import { wrongType } from '../errors/sponge-error';
import { absorb } from '../sponge/absorb';
import { digest } from '../sponge/digest';
import { nested } from '../sponge/hmac';
import type { Absorbing } from '../sponge/types';
import type { Hash } from './algorithm';

/** HMAC over one of `sha3_*` or `keccak*`. */
export interface Hmac {
  (hash: Hash, key: Input, data: Input): Bytes;
  readonly sponge: (hash: Hash, key: Input) => Absorbing;
}

const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

// One block for each rate, reused because a new one costs as much as hashing it. It is zero between uses.
const keyBlocks: Uint8Array[] = [];

/** HMAC(K, text) = H((K0 ⊕ opad) ‖ H((K0 ⊕ ipad) ‖ text)), before the text. */
function hmacSponge(caller: string, hash: Hash, key: unknown): Absorbing {
  const start = startOf(caller, hash);
  const { name, rate } = start.params;
  const k0 = shortened(start, checkInput(caller, 'key', key));
  const block = (keyBlocks[rate] ??= new ByteArray(rate));
  const keyed = (pad: number): Absorbing => {
    block.fill(pad);
    for (let i = 0; i < k0.length; i++) block[i] ^= k0[i];
    return absorb(start, block);
  };
  const sponge = nested(`hmac-${name}`, keyed(INNER_PAD), keyed(OUTER_PAD));
  block.fill(0);
  return sponge;
}

function shortened(start: Absorbing, key: Message): Uint8Array {
  if (byteLengthOf(key) > start.params.rate) return digest(absorb(start, key));
  return typeof key === 'string' ? copyOf(key) : key;
}

function startOf(caller: string, hash: Partial<Hash> | undefined): Absorbing {
  if (typeof hash === 'function' && /^(sha3|keccak)-\d/.test((hash as Hash).params?.name))
    return (hash as Hash).sponge();
  throw wrongType(caller, 'hash', 'one of sha3_224 to sha3_512 or keccak224 to keccak512', hash);
}

function oneCall(hash: Hash, key: Input, data: Input): Bytes {
  refuseExtraOptions('hmac', arguments, 3);
  return digest(absorb(hmacSponge('hmac', hash, key), checkInput('hmac', 'data', data)));
}

function sponge(hash: Hash, key: Input): Absorbing {
  refuseExtraOptions('hmac.sponge', arguments, 2);
  return hmacSponge('hmac.sponge', hash, key);
}

/** HMAC (FIPS 198-1), for protocols that call for it. KMAC does the same job in fewer permutations. */
export const hmac: Hmac = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.assign(oneCall, { sponge }));
