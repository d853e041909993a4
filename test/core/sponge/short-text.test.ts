// Text that ends inside a block has a path of its own, so it is tried at every place in a block, and on each side of each limit.
import { tuplehash256 as nobleTupleHash } from 'noble-hashes-2/sha3-addons.js';
import * as lib from '../../../src/index';
import { bytesOf, hex, noise } from '../../support/core/samples';

// An item's length gets a second digit at 32 bytes, and the host's encoder takes over at 48 units.
const COUNTS = [0, 1, 2, 3, 7, 8, 10, 11, 15, 16, 31, 32, 33, 47, 48, 66, 135, 198];
const TEXTS = COUNTS.flatMap((count) => [...'\0aж€😀'].map((character) => character.repeat(count)));

test.each<[string, lib.Absorbing]>([
  ['the zero state', lib.sha3_512.sponge()],
  ['a keyed state', lib.kmacxof256.sponge('key')],
  ['the longest block', lib.keccakSponge({ rate: 199, rounds: 1 })],
  ['a narrow state', lib.keccakSponge({ rate: 13, width: 400, rounds: 1 })],
])('from %s, text is its UTF-8 at every offset', (_, start) => {
  const saved = (s: lib.Absorbing) => hex(lib.exportState(s));
  for (let offset = 0; offset < start.params.rate; offset++) {
    const s = lib.absorb(start, noise(offset));
    const wrong = TEXTS.filter((text) =>
      [lib.absorb, lib.absorbItem].some((take) => saved(take(s, text)) !== saved(take(s, bytesOf(text)))),
    );
    expect([offset, wrong]).toEqual([offset, []]);
  }
});

test("a tuple of such texts has noble's digest, whatever length was asked for before", () => {
  for (const dkLen of [32, 32, 64, 0, 32]) {
    expect(hex(lib.tuplehash256(TEXTS, dkLen))).toBe(hex(nobleTupleHash(TEXTS.map(bytesOf), { dkLen })));
  }
});
