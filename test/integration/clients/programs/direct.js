// What the library offers without an alias, beside what the clients give.
import assert from 'node:assert/strict';
import { sha3_256 as nobleSha3 } from '@noble/hashes/sha3.js';
import { ml_dsa44 } from '@noble/post-quantum/ml-dsa.js';
import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
import * as ethers from 'ethers';
import { sha3_256 } from 'keccak-sponge';
import { id, keccak256, merkleTree } from 'keccak-sponge/ethereum';
import { toNoble } from 'keccak-sponge/noble';
import * as viem from 'viem';
import { CLAIMS, encodeClaim } from './airdrop-tree.js';
import { findSalt } from './create2-salt.js';
import { ADDRESS, bytes, hex, MESSAGES, TEXT } from './inputs.js';

for (const data of [...MESSAGES, ...MESSAGES.map(hex)]) {
  assert.deepEqual([keccak256(data), keccak256(data)], [ethers.keccak256(data), viem.keccak256(data)]);
}
for (const text of ['', '0x12', TEXT]) assert.equal(id(text), ethers.id(text));

const { secretKey } = ml_dsa44.keygen(bytes(32));
const signWith = (hash) => ml_dsa44.prehash(hash).sign(bytes(300), secretKey, { extraEntropy: false });
assert.deepEqual(signWith(toNoble(sha3_256)), signWith(nobleSha3));

const { salt, address } = findSalt(ADDRESS, '0x1234', 'abcd');
assert.equal(address, ethers.getCreate2Address(ADDRESS, salt, ethers.keccak256('0x1234')).toLowerCase());

const TYPES = ['address', 'uint256'];
const [ours, theirs] = [merkleTree(CLAIMS.map(encodeClaim)), StandardMerkleTree.of(CLAIMS, TYPES)];
assert.equal(ours.root, theirs.root);
for (let i = CLAIMS.length - 1; i >= 0; i -= 200) assert.deepEqual(ours.proof(i), theirs.getProof(i));

// The docs name these two ways to encode a leaf.
const few = CLAIMS.slice(0, 7);
const parameters = TYPES.map((type) => ({ type }));
for (const encode of [
  (claim) => viem.encodeAbiParameters(parameters, claim),
  (claim) => ethers.AbiCoder.defaultAbiCoder().encode(TYPES, claim),
]) {
  assert.equal(merkleTree(few.map(encode)).root, StandardMerkleTree.of(few, TYPES).root);
}
