import { concat, toHex } from 'keccak-sponge';
import * as merlin from 'keccak-sponge/merlin';
import * as strobe from 'keccak-sponge/strobe';
import { expectBytes } from './expect';

// From the tests of Oasis Labs' curve25519-voi.
const CHALLENGE = 'd5a21972d0d5fe320c0d263fac7fffb8145aa640af6e9bca177c03c7efcf0615';

/** A known challenge vouches for STROBE's short data, and that for its whole blocks, which take another way. */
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
