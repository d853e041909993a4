// A user's module that calls every subpath. It is compiled and run both as ESM and as CommonJS.
import assert from 'node:assert/strict';
import { createHash, createHmac } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { hmac } from '@noble/hashes/hmac';
import { parallelhash256 as nobleParallel } from '@noble/hashes/sha3-addons';
import {
  type Absorbing,
  absorb,
  digest,
  pad,
  parallelhash256,
  sha3_256,
  shake128,
  toHex,
} from 'keccak-sponge';
import { activeBackend } from 'keccak-sponge/backend';
import { id, keccak256, merkleTree, verifyMerkleProof } from 'keccak-sponge/ethereum';
import * as fp from 'keccak-sponge/fp';
import * as fpMerlin from 'keccak-sponge/fp/merlin';
import { digestInto } from 'keccak-sponge/in-place';
import jsSha3, { sha3_256 as jsSha3_256 } from 'keccak-sponge/js-sha3';
import jsSHA from 'keccak-sponge/jssha';
import DistSha1 from 'keccak-sponge/jssha/dist/sha1';
import DistSha256 from 'keccak-sponge/jssha/dist/sha256';
import DistSha3 from 'keccak-sponge/jssha/dist/sha3';
import DistSha512 from 'keccak-sponge/jssha/dist/sha512';
import Sha1 from 'keccak-sponge/jssha/sha1';
import Sha256 from 'keccak-sponge/jssha/sha256';
import Sha3 from 'keccak-sponge/jssha/sha3';
import Sha512 from 'keccak-sponge/jssha/sha512';
import * as merkle from 'keccak-sponge/merkle';
import * as merlin from 'keccak-sponge/merlin';
import { toNoble } from 'keccak-sponge/noble';
import * as noble from 'keccak-sponge/noble/sha3';
import { absorbFile, createHash as ourHash } from 'keccak-sponge/node';
import * as reference from 'keccak-sponge/reference';
import { uniform } from 'keccak-sponge/sample';
import DefaultSha3, { SHA3 } from 'keccak-sponge/sha3';
import { absorbStream, absorbThrough } from 'keccak-sponge/stream';
import * as strobe from 'keccak-sponge/strobe';
import { absorbValue, encodeValue } from 'keccak-sponge/structured';
import { absorbedBy, checkAgreement } from 'keccak-sponge/testing';
import { absorbParallel } from 'keccak-sponge/threads';

const openssl = (algorithm: string): string => createHash(algorithm).update('abc').digest('hex');
const ABC = openssl('sha3-256');
const start: Absorbing = sha3_256.sponge();

assert.equal(toHex(digest(absorb(start, 'abc'))), ABC);
// @ts-expect-error This would compile if the types had resolved to `any`.
assert.throws(() => absorb(pad(start), 'abc'), { code: 'ERR_SPONGE_PHASE' });
assert.equal(activeBackend(), 'wasm-simd');
assert.equal(toHex(reference.sha3_256('abc')), ABC);

const output = new Uint8Array(32);
digestInto(absorb(start, 'abc'), output);
assert.equal(toHex(output), ABC);

assert.equal(toHex(fp.digest()(fp.absorb('abc')(start))), ABC);
assert.equal(fp.fromHex('no hex')._tag, 'Left');

checkAgreement(sha3_256, (data) => createHash('sha3-256').update(data).digest());
assert.throws(() => checkAgreement(sha3_256, (data) => createHash('sha256').update(data).digest()), /seed/);

assert.deepEqual(
  absorbedBy(() => [sha3_256('abc'), jsSha3_256.update('abc').hex()]).map((hash) => toHex(hash.output)),
  [ABC, ABC],
);

assert.deepEqual(
  strobe.prf(strobe.start('abc'), 16)[1],
  reference.strobe.prf(reference.strobe.start('abc'), 16)[1],
);
const expected = reference.merlin.challenge(reference.merlin.start('abc'), 'c', 16)[1];
assert.deepEqual(merlin.challenge(merlin.start('abc'), 'c', 16)[1], expected);
assert.deepEqual(fpMerlin.challenge('c', 16)(merlin.start('abc'))[0], expected);
// @ts-expect-error The two kinds of value do not mix.
assert.throws(() => strobe.prf(merlin.start('abc'), 16), { code: 'ERR_SPONGE_INPUT' });

interface Payment {
  readonly to: string;
  readonly amount: bigint;
}
const payment: Payment = { to: 'bob', amount: 10n };
assert.deepEqual(digest(absorbValue(start, payment)), sha3_256(reference.encodeValue(payment)));
// @ts-expect-error A function is no data.
assert.throws(() => encodeValue({ payment, openssl }), { code: 'ERR_SPONGE_INPUT' });
assert.equal(uniform(pad(absorb(shake128.sponge(), 'seed')), 1000)[1], 549);

const log: merkle.Log = merkle.append(merkle.empty(start), ['a', 'b', 'c']);
const model = reference.merkle.append(reference.merkle.empty(reference.sha3_256), ['a', 'b', 'c']);
const known: merkle.Head = reference.merkle.head(model);
assert.ok(merkle.verifyInclusion(start, known, 1, 'b', merkle.proveInclusion(log, 1)));
// @ts-expect-error A string is no list of entries.
assert.throws(() => merkle.append(log, 'abc'), { code: 'ERR_SPONGE_INPUT' });
const tree = merkleTree(['0x12', '0x34']);
assert.ok(verifyMerkleProof(tree.root, '0x34', tree.proof(1)));

const tag = createHmac('sha3-256', 'key').update('abc').digest('hex');
assert.equal(toHex(hmac(toNoble(sha3_256), 'key', 'abc')), tag);
assert.equal(toHex(hmac(noble.sha3_256, 'key', 'abc')), tag);
for (const hash of [jsSha3.sha3_256, jsSha3_256]) assert.equal(hash('abc'), ABC);
assert.equal(ourHash('sha3-256').update('abc').digest('hex'), ABC);
// @ts-expect-error The same for Node's types, which may be absent.
assert.throws(() => ourHash('sha3-256').update(5), { code: 'ERR_INVALID_ARG_TYPE' });
for (const hex of [id('abc'), keccak256('0x616263')])
  assert.equal(hex, `0x${toHex(reference.keccak256('abc'))}`);

for (const Class of [SHA3, DefaultSha3]) assert.equal(new Class(256).update('abc').digest('hex'), ABC);

for (const [algorithm, hashers] of Object.entries({
  sha1: [new Sha1('SHA-1', 'TEXT'), new DistSha1('SHA-1', 'TEXT')],
  sha256: [new Sha256('SHA-256', 'TEXT'), new DistSha256('SHA-256', 'TEXT')],
  sha512: [new Sha512('SHA-512', 'TEXT'), new DistSha512('SHA-512', 'TEXT')],
  'sha3-256': [jsSHA, Sha3, DistSha3].map((Class) => new Class('SHA3-256', 'TEXT')),
}))
  for (const hasher of hashers) assert.equal(hasher.update('abc').getHash('HEX'), openssl(algorithm));

async function checkAsynchronous(): Promise<void> {
  writeFileSync('abc.txt', 'abc');
  assert.equal(toHex(digest(await absorbFile(start, 'abc.txt'))), ABC);
  assert.equal(toHex(digest(await absorbStream(start, ['a', 'bc']))), ABC);
  const through = absorbThrough(start);
  await new Blob(['abc']).stream().pipeThrough(through).pipeTo(new WritableStream());
  assert.equal(toHex(digest(await through.sponge)), ABC);

  const long = new Uint8Array(3 << 20).map((_, i) => i % 251);
  let workers = 0;
  process.on('worker', () => workers++);
  // AVX-512 would keep KT's leaves from the workers.
  const tree = await absorbParallel(parallelhash256.sponge(32, { blockSize: 8192 }), long, { threads: 2 });
  assert.equal(toHex(digest(tree)), toHex(nobleParallel(long, { dkLen: 32, blockLen: 8192 })));
  assert.ok(workers > 0);
}

// CommonJS has no top-level await, and a promise that never settles must not pass.
process.exitCode = 1;
void checkAsynchronous().then(() => (process.exitCode = 0));
