// HMAC: FIPS 198-1, with the block size that FIPS 202, section 7 gives each hash, which is its rate.
import { ByteArray, type Bytes, checkInput, type Input } from '../bytes/input';
import { byteLengthOf, copyOf } from '../bytes/utf8';
import { refuseExtraOptions } from '../errors/options';
import { wrongType } from '../errors/sponge-error';
import { absorb } from '../sponge/absorb';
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

// One block for each rate, reused because a new one costs as much as hashing it. It is zero between uses.
const keyBlocks: Uint8Array[] = [];

/** HMAC(K, text) = H((K0 ⊕ opad) ‖ H((K0 ⊕ ipad) ‖ text)). */
function oneCall(hash: Hash, key: Input, data: Input): Bytes {
  refuseExtraOptions('hmac', arguments, 3);
  const [start, k0] = prepare('hmac', hash, key);
  const text = checkInput('hmac', 'data', data);
  const { outputLength } = hash.params;
  const inner = withKeyBlock(start, k0, INNER_PAD, (block) =>
    digestAfter('hmac', start, [block, text], outputLength),
  );
  return withKeyBlock(start, k0, OUTER_PAD, (block) =>
    digestAfter('hmac', start, [block, inner], outputLength),
  );
}

function sponge(hash: Hash, key: Input): Absorbing {
  refuseExtraOptions('hmac.sponge', arguments, 2);
  const [start, k0] = prepare('hmac.sponge', hash, key);
  const keyed = (pad: number): Absorbing => withKeyBlock(start, k0, pad, (block) => absorb(start, block));
  return nested(`hmac-${start.params.name}`, keyed(INNER_PAD), keyed(OUTER_PAD));
}

/** Checks the arguments. Returns the hash's sponge, and K0 without its trailing zeros. */
function prepare(caller: string, hash: Hash, key: unknown): readonly [Absorbing, Uint8Array] {
  if (typeof hash !== 'function' || !/^(sha3|keccak)-\d/.test(hash.params?.name)) {
    throw wrongType(caller, 'hash', 'one of sha3_224 to sha3_512 or keccak224 to keccak512', hash);
  }
  const message = checkInput(caller, 'key', key);
  if (byteLengthOf(message) > hash.params.rate) return [hash.sponge(), hash(message)];
  return [hash.sponge(), typeof message === 'string' ? copyOf(message) : message];
}

/** Lends K0 ⊕ `pad` to `use`. */
function withKeyBlock<T>(
  { params }: Absorbing,
  k0: Uint8Array,
  pad: number,
  use: (block: Uint8Array) => T,
): T {
  const block = (keyBlocks[params.rate] ??= new ByteArray(params.rate)).fill(pad);
  for (let i = 0; i < k0.length; i++) block[i] ^= k0[i];
  try {
    return use(block);
  } finally {
    block.fill(0);
  }
}

/** HMAC (FIPS 198-1), for protocols that call for it. KMAC does the same job in fewer permutations. */
export const hmac: Hmac = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.assign(oneCall, { sponge }));
