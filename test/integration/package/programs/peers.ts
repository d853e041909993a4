// The entries that need a peer, on whichever versions the project has.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { concat, cshake128, sha3_256, shake128, toHex, tuplehash128 } from 'keccak-sponge';
import * as fp from 'keccak-sponge/fp';
import * as merlin from 'keccak-sponge/fp/merlin';
import { encodeValue } from 'keccak-sponge/structured';
import * as kit from 'keccak-sponge/testing';

const openssl = (data: string | Uint8Array): Buffer => createHash('sha3-256').update(data).digest();
const named = (customization: string) => (data: Uint8Array) => cshake128(data, 32, { customization });
const pairs = fc.tuple(fc.string(), fc.string());
const options = { seed: 1 };

kit.checkAgreement(sha3_256, openssl, options);
kit.checkSeparated({ leaf: named('leaf'), node: named('node') }, options);
kit.checkUnambiguous((fields) => tuplehash128(fields, 32), options);
kit.checkInjective(pairs, (pair) => tuplehash128(pair, 32), options);
kit.checkInjective(kit.values(), encodeValue, options);

// No fixed case is this long, so only a random one can find it.
const wrongWhenLong = (data: Uint8Array): Uint8Array => sha3_256(data.length > 400 ? '' : data);
assert.throws(() => kit.checkAgreement(sha3_256, wrongWhenLong, options), /seed: 1/);
assert.throws(
  () => kit.checkSeparated({ a: named(''), b: (data) => shake128(data, 32) }, options),
  /seed: 1/,
);
assert.throws(() => kit.checkUnambiguous((fields) => sha3_256(concat(...fields)), options), /seed: 1/);
assert.throws(() => kit.checkInjective(pairs, ([a, b]) => sha3_256(a + b), options), /seed: 1/);
const numbers = fc.tuple(fc.bigInt({ min: 1000n }), fc.integer({ min: 1000 }));
assert.throws(() => kit.checkInjective(numbers, (both) => sha3_256(both.join('')), options), /seed: 1/);

function messagesAt(seed: number): string[] {
  const seen: string[] = [];
  kit.checkAgreement(sha3_256, (data) => (seen.push(toHex(data)), openssl(data)), { seed });
  return seen;
}
assert.deepEqual(messagesAt(1), messagesAt(1));
assert.notDeepEqual(messagesAt(1), messagesAt(2));

assert.equal(fp.fromHex('no hex')._tag, 'Left');
assert.equal(merlin.challengeScalar('c', 1n)(merlin.start(''))[0], 0n);

async function checkAsynchronous(): Promise<void> {
  await fc.assert(
    fc.asyncProperty(kit.chunked(), kit.keccakStates(), async (pieces, state) => {
      const s = await fp.absorbStream(() => pieces)(sha3_256.sponge())();
      assert.ok(s._tag === 'Right' && state.length === 25);
      assert.equal(toHex(fp.digest()(s.right)), toHex(openssl(concat(...pieces))));
    }),
  );
}

process.exitCode = 1;
void checkAsynchronous().then(() => (process.exitCode = 0));
