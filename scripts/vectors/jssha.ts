// SHA-1, SHA-2 and their HMACs, which only the replacement for jssha offers.
import jsSHA from 'keccak-sponge/jssha';
import { type Case, inWholeBytes } from './cases';
import type { Routes, Target } from './targets';

type Variant = 'SHA-1' | 'SHA-224' | 'SHA-256' | 'SHA-384' | 'SHA-512';

const NAME = /^(hmac-)?sha(1|224|256|384|512|512-224|512-256)$/;

function plan(c: Case): Routes | string {
  const [, keyed, size] = NAME.exec(c.alg) as RegExpExecArray;
  if (size.startsWith('512-')) return 'jssha has no SHA-512/224 or SHA-512/256';
  if (!inWholeBytes(c)) return 'jssha takes whole bytes only';
  const options = keyed ? { hmacKey: { value: c.key, format: 'UINT8ARRAY' as const } } : {};
  return {
    getHash: () =>
      new jsSHA(`SHA-${size}` as Variant, 'UINT8ARRAY', options).update(c.msg).getHash('UINT8ARRAY'),
  };
}

/** `keccak-sponge/jssha`. */
export const JSSHA: Target = { name: 'jssha', checkpoints: Infinity, covers: (alg) => NAME.test(alg), plan };
