// What the cases must give, from OpenSSL, noble and the reference model.
import { createHash } from 'node:crypto';
import { k12, parallelhash256, turboshake128 } from '@noble/hashes/sha3-addons';
import { fromBytes, toBytes } from '../../../src/reference/bits';
import { strobe } from '../../../src/reference/index';
import { Sponge } from '../../../src/reference/sponge';
import { hex } from '../../support/core/samples';
import {
  chunks,
  type Digests,
  LEAVES,
  mixedMessages,
  type Shape,
  SHAPES,
  STRENGTHS,
  strobeData,
} from './cases';

function digestOf({ rate, rounds, length, standard }: Shape, message: Uint8Array): string {
  if (standard) return createHash(standard, { outputLength: length }).update(message).digest('hex');
  return hex(toBytes(Sponge(1600, rounds, 8 * rate, fromBytes(message), 8 * length)));
}

/** The exchange of guest.ts, on the reference model. */
function exchangeAt(strength: 128 | 256): string {
  const data = strobeData();
  const [sent, ciphertext] = strobe.sendEnc(strobe.ad(strobe.start('', { strength }), data), data);
  const [received, plaintext] = strobe.recvEnc(sent, data);
  return [data, ciphertext, plaintext, strobe.prf(received, 32)[1]].map(hex).join('');
}

/** The digests that come through the library's API, given the content of the file. */
export function libraryAnswers(file: Uint8Array): Digests {
  const tree = hex(k12(file, { dkLen: 32 }));
  const absorbParallel = hex(parallelhash256(file, { dkLen: 32, blockLen: 8192 }));
  const answers: Digests = { kt128: tree, absorbFile: tree, absorbParallel };
  for (const shape of SHAPES) {
    const all = (messages: Uint8Array[]): string => messages.map((m) => digestOf(shape, m)).join('');
    const mixed = all(mixedMessages(shape));
    for (const way of ['digest', 'digestMany', 'absorbMany']) answers[`${way} at rate ${shape.rate}`] = mixed;
    answers[`digestChunks at rate ${shape.rate}`] = all(chunks());
  }
  for (const strength of STRENGTHS) answers[`STROBE at strength ${strength}`] = exchangeAt(strength);
  return answers;
}

/** What the addon's own `digestFile` gives for {@link LEAVES}. */
export function leafAnswer(file: Uint8Array): string {
  const { position, count, size } = LEAVES;
  const leaf = (index: number): Uint8Array => file.subarray(position + index * size).subarray(0, size);
  return Array.from({ length: count }, (_, i) => hex(turboshake128(leaf(i), { D: 0x0b, dkLen: 32 }))).join(
    '',
  );
}
