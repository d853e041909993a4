import { sha3_512, shake256_64 } from '@noble/hashes/sha3.js';
import { ml_dsa44, ml_dsa65 } from '@noble/post-quantum/ml-dsa.js';
import { ml_kem768, ml_kem1024 } from '@noble/post-quantum/ml-kem.js';
import { slh_dsa_shake_128f } from '@noble/post-quantum/slh-dsa.js';
import * as oldDsa from 'post-quantum-0.4/ml-dsa';
import * as oldKem from 'post-quantum-0.4/ml-kem';
import { bytes, hex } from './inputs.js';

const MESSAGE = bytes(300);

function exchange(kem) {
  const { publicKey, secretKey } = kem.keygen(bytes(64));
  const { cipherText, sharedSecret } = kem.encapsulate(publicKey, bytes(32, 1));
  // A damaged ciphertext gives a secret too, by another hash.
  const secrets = [cipherText, cipherText.toReversed()].map((each) => kem.decapsulate(each, secretKey));
  return [publicKey, secretKey, cipherText, sharedSecret, ...secrets].map(hex);
}

function sign(scheme) {
  const { publicKey, secretKey } = scheme.keygen(bytes(scheme.lengths.seed));
  const signature = scheme.sign(MESSAGE, secretKey, { extraEntropy: false });
  const verdicts = [MESSAGE, bytes(299)].map((message) => scheme.verify(signature, message, publicKey));
  return [hex(publicKey), hex(signature), verdicts];
}

export const mlKem = () => [ml_kem768, ml_kem1024].map(exchange);

export const mlDsa = () => [ml_dsa65, ml_dsa44.prehash(sha3_512), ml_dsa44.prehash(shake256_64)].map(sign);

export const slhDsa = () => sign(slh_dsa_shake_128f);

export function postQuantumOnNoble1() {
  const { secretKey } = oldDsa.ml_dsa44.keygen(bytes(32));
  return [exchange(oldKem.ml_kem768), hex(oldDsa.ml_dsa44.sign(secretKey, MESSAGE))];
}
