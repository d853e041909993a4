// One process that has both the ESM and the CommonJS copy: each must take the other's sponges.
import assert from 'node:assert/strict';
import { createHash, createHmac } from 'node:crypto';
import { createRequire } from 'node:module';
import { k12, kmac256, tuplehash128 } from '@noble/hashes/sha3-addons';
import * as imported from 'keccak-sponge';
import { activeBackend, useBackend } from 'keccak-sponge/backend';
import * as importedStrobe from 'keccak-sponge/strobe';

type Library = typeof imported;

const require = createRequire(import.meta.url);
const required = require('keccak-sponge') as Library;
const requiredBackend = require('keccak-sponge/backend') as typeof import('keccak-sponge/backend');
const requiredStrobe = require('keccak-sponge/strobe') as typeof importedStrobe;

const LEAF = 8192;
const MESSAGE = new Uint8Array(5 * LEAF).map((_, i) => i % 251);
const sha3 = (text: string): Uint8Array => createHash('sha3-256').update(text).digest();

function same(actual: Uint8Array, expected: Uint8Array): void {
  assert.equal(imported.toHex(actual), imported.toHex(expected));
}

function checkSingles(maker: Library, user: Library): void {
  const { absorb, digest } = user;
  same(user.squeeze(user.pad(absorb(maker.sha3_256.sponge(), 'abc')), 32)[1], sha3('abc'));
  assert.ok(
    user.verify(absorb(maker.kmac256.sponge('key', 32), 'abc'), kmac256('key', 'abc', { dkLen: 32 })),
  );
  same(digest(user.absorbItem(maker.tuplehash128.sponge(16), 'abc')), tuplehash128(['abc'], { dkLen: 16 }));
  const tag = createHmac('sha3-256', 'key').update('abc').digest();
  same(digest(absorb(maker.hmac.sponge(maker.sha3_256, 'key'), 'abc')), tag);
  same(user.hmac(maker.sha3_256, 'key', 'abc'), tag);
  // A duplex's first call is a sponge on one block.
  same(user.duplexing(maker.duplex({ rate: 136 }), 'abc', 32, { suffix: 0x06 })[1], sha3('abc'));
}

function checkBatches(maker: Library, user: Library): void {
  const start = maker.sha3_256.sponge();
  const expected = user.concat(sha3('a'), sha3('b'), sha3('c'));
  same(user.concat(...user.digestMany(start, ['a', 'b', 'c'])), expected);
  same(user.digestChunks(start, user.utf8('abc'), 1), expected);
  const mixed = user.absorbMany([start, user.sha3_256.sponge(), start], ['a', 'b', 'c']);
  same(user.concat(...user.squeezeMany(user.padMany(mixed), 32)[1]), expected);
}

function checkTrees(maker: Library, user: Library): void {
  const expected = k12(MESSAGE, { dkLen: 32 });
  same(user.digest(user.absorb(maker.kt128.sponge(), MESSAGE), 32), expected);
  const begun = maker.absorb(maker.kt128.sponge(), MESSAGE.subarray(0, LEAF));
  const leaves = user.leafDigests(begun, MESSAGE.subarray(LEAF));
  same(maker.digest(user.absorbLeafDigests(begun, leaves, LEAF), 32), expected);
}

function checkSavedStates(maker: Library, user: Library): void {
  for (const [start, expected] of [
    [maker.sha3_256.sponge(), createHash('sha3-256').update(MESSAGE).digest()],
    [maker.hmac.sponge(maker.sha3_256, 'key'), createHmac('sha3-256', 'key').update(MESSAGE).digest()],
    [maker.kmac256.sponge('key', 32), kmac256('key', MESSAGE, { dkLen: 32 })],
    [maker.kt128.sponge(), k12(MESSAGE, { dkLen: 32 })],
  ] as const) {
    const saved = user.exportState(maker.absorb(start, MESSAGE.subarray(0, 2 * LEAF + 5)));
    const resumed = maker.importState(saved, 'absorbing');
    same(user.digest(user.absorb(resumed, MESSAGE.subarray(2 * LEAF + 5)), 32), expected);
  }
}

function checkWipe(maker: Library, user: Library): void {
  const parent = maker.sha3_256.sponge();
  const child = user.absorb(parent, 'abc');
  user.wipe(parent);
  for (const { digest } of [maker, user])
    assert.throws(
      () => digest(parent),
      (error) => user.isSpongeError(error) && error.code === 'ERR_SPONGE_PHASE',
    );
  same(maker.digest(child), sha3('abc'));
}

function checkStrobe(maker: Library, user: Library): void {
  const [made, used] = [maker, user].map((copy) => (copy === imported ? importedStrobe : requiredStrobe));
  const keyed = made.key(made.start('protocol'), 'key');
  const [sent, ciphertext] = used.sendEnc(keyed, MESSAGE);
  const [received, plaintext] = made.recvEnc(keyed, ciphertext);
  same(plaintext, MESSAGE);
  used.recvMac(received, made.sendMac(sent, 16)[1], 16);
  assert.throws(() => user.exportState(keyed as never), { code: 'ERR_SPONGE_UNSUPPORTED' });
  user.wipe(keyed);
  assert.throws(() => made.prf(keyed, 1), { code: 'ERR_SPONGE_PHASE' });
}

function checkBothWays(): void {
  for (const check of [checkSingles, checkBatches, checkTrees, checkSavedStates, checkWipe, checkStrobe]) {
    check(imported, required);
    check(required, imported);
  }
}

assert.notEqual(imported.absorb, required.absorb);
checkBothWays();

useBackend('js');
assert.deepEqual([activeBackend(), requiredBackend.activeBackend()], ['js', 'wasm-simd']);
checkBothWays();
