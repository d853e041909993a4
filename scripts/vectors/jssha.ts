// SHA-1, SHA-2 and their HMACs, which are no part of the Keccak family.
import type { Target } from './targets';

const NAME = /^(hmac-)?sha(1|224|256|384|512|512-224|512-256)$/;

/** `keccak-sponge/jssha`. */
export const JSSHA: Target = {
  name: 'jssha',
  checkpoints: Infinity,
  covers: (alg) => NAME.test(alg),
  plan: () => 'the package has no SHA-1 or SHA-2',
};
