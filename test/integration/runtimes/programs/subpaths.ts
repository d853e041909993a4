// The smaller subpaths that need no Node API.
import { absorb, concat, fromHex, pad, sha3_256, shake128, toHex } from 'keccak-sponge';
import { id, keccak256, merkleTree } from 'keccak-sponge/ethereum';
import * as jsSha3 from 'keccak-sponge/js-sha3';
import { append, empty, head } from 'keccak-sponge/merkle';
import * as merlin from 'keccak-sponge/merlin';
import * as noble from 'keccak-sponge/noble/sha3';
import * as reference from 'keccak-sponge/reference';
import { shuffle } from 'keccak-sponge/sample';
import * as strobe from 'keccak-sponge/strobe';
import { encodeValue } from 'keccak-sponge/structured';
import { expectBytes } from './expect';
import { ABC } from './known-answers';

// From the tests of Oasis Labs' curve25519-voi.
const CHALLENGE = 'd5a21972d0d5fe320c0d263fac7fffb8145aa640af6e9bca177c03c7efcf0615';

/** A known challenge checks STROBE on short data. Whole blocks take another path, and must agree with short pieces. */
export function checkProtocols(): void {
  const t = merlin.append(merlin.start('test protocol'), 'some label', 'some data');
  expectBytes('/merlin', merlin.challenge(t, 'challenge', 32)[1], CHALLENGE);

  const keyed = (): strobe.Strobe => strobe.key(strobe.start('protocol'), 'key');
  const part = new Uint8Array(100).map((_, i) => 3 * i);
  for (const cipher of [strobe.sendEnc, strobe.recvEnc]) {
    let [s, expected] = cipher(keyed(), part);
    for (let i = 0; i < 3; i++) {
      const [next, more] = cipher(s, part, { more: true });
      [s, expected] = [next, concat(expected, more)];
    }
    expectBytes('/strobe', cipher(keyed(), concat(part, part, part, part))[1], toHex(expected));
  }
}

/** Each engine has its own classes, its own sort and its own order of keys. */
export function checkValuesAndDraws(): void {
  const numbers = new Set([2n ** 70n, -1, 0.1, 1.5, NaN, 2 ** 40]);
  const value = {
    é: 'é'.repeat(60),
    bb: [new Date(1500), new ArrayBuffer(1)],
    10: new Map([[numbers, fromHex('01')]]),
    a: null,
  };
  expectBytes('/structured', encodeValue(value), toHex(reference.encodeValue(value)));
  const [, order] = shuffle(pad(absorb(shake128.sponge(), 'seed')), [0xa, 0xb, 0xc, 0xd, 0xe]);
  expectBytes('/sample', Uint8Array.from(order), '0c0e0a0d0b');
}

/** The roots are those of pymerkle 6.1 and of @openzeppelin/merkle-tree 1.0.8. */
export function checkMerkleTrees(): void {
  const { root } = head(append(empty(sha3_256.sponge()), [...'abcde']));
  expectBytes('/merkle', root, '04b3459e5304b52b7f4c3b194457faec34d9fc0168dcf838f3cd0f4a9a65321f');
  const tree = merkleTree([1, 2, 3, 2, 1].map((n) => `0x${`${n}`.padStart(64, '0')}`));
  expectBytes(
    'merkleTree',
    fromHex(tree.root),
    '006769a43ff3a7e74fdbacc941acaa558f004f8199be1ea80df92c49367ac852',
  );
}

/** Checks the stand-ins, also on text that is not well-formed, which takes another path on some hosts. */
export function checkStandIns(): void {
  expectBytes('/noble/sha3', noble.sha3_256.create().update('a').clone().update('bc').digest(), ABC);
  expectBytes('/js-sha3', fromHex(jsSha3.sha3_256.update('a').update([98, 99]).hex()), ABC);
  expectBytes('/ethereum', fromHex(keccak256('0x616263')), id('abc').slice(2));
  expectBytes('a lone surrogate', noble.keccak_256('\ud800'), keccak256('0xefbfbd').slice(2));
}
