// The smaller subpaths that need no Node API.
import { concat, fromHex, toHex } from 'keccak-sponge';
import { id, keccak256 } from 'keccak-sponge/ethereum';
import * as jsSha3 from 'keccak-sponge/js-sha3';
import * as merlin from 'keccak-sponge/merlin';
import * as noble from 'keccak-sponge/noble/sha3';
import * as strobe from 'keccak-sponge/strobe';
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

/** Checks the stand-ins, also on text that is not well-formed, which takes another path on some hosts. */
export function checkStandIns(): void {
  expectBytes('/noble/sha3', noble.sha3_256.create().update('a').clone().update('bc').digest(), ABC);
  expectBytes('/js-sha3', fromHex(jsSha3.sha3_256.update('a').update([98, 99]).hex()), ABC);
  expectBytes('/ethereum', fromHex(keccak256('0x616263')), id('abc').slice(2));
  expectBytes('a lone surrogate', noble.keccak_256('\ud800'), keccak256('0xefbfbd').slice(2));
}
