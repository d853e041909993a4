// What the cases must give, from OpenSSL, noble and the reference model.
import { createHash } from 'node:crypto';
import { k12, parallelhash256, turboshake128 } from '@noble/hashes/sha3-addons';
import { fromBytes, toBytes } from '../../../src/reference/bits';
import { KeccakP } from '../../../src/reference/permutation';
import { Sponge } from '../../../src/reference/sponge';
import { hex } from '../../../test/support/core/samples';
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

/** The exchange of guest.ts, a byte at a time, as STROBE 1.0.2 has it for the side that sends first. */
function exchangeAt(strength: number): string {
  const R = 198 - strength / 4;
  const S = new Uint8Array(200);
  const permute = (): void => S.set(toBytes(KeccakP(fromBytes(S))));
  let [pos, begin] = [0, 0];
  const flush = (): void => {
    S[pos] ^= begin;
    S[pos + 1] ^= 0x04;
    S[R + 1] ^= 0x80;
    permute();
    pos = begin = 0;
  };
  const pass = (data: Uint8Array, replaces: boolean): Uint8Array =>
    data.map((given) => {
      const sum = S[pos] ^ given;
      S[pos] = replaces ? given : sum;
      if (++pos === R) flush();
      return sum;
    });
  const [I, A, C, T, M] = [1, 2, 4, 8, 16];
  const operate = (flags: number, data: Uint8Array): Uint8Array => {
    const old = begin;
    begin = pos + 1;
    pass(Uint8Array.of(old, flags), false);
    if (flags & C && pos !== 0) flush();
    return pass(data, (flags & I) !== 0);
  };
  S.set([1, R + 2, 1, 0, 1, 96, ...Buffer.from('STROBEv1.0.2')]);
  permute();
  const data = strobeData();
  operate(M | A, new Uint8Array(0));
  operate(A, data);
  const outputs = [
    operate(A | C | T, data),
    operate(I | A | C | T, data),
    operate(I | A | C, new Uint8Array(32)),
  ];
  return [data, ...outputs].map(hex).join('');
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
