import { checkSeparated, checkUnambiguous } from 'keccak-sponge/testing';
import { kmac256 } from 'noble-hashes-2/sha3-addons.js';
import { bytesOf, hex } from '../support/core/samples';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/key-hierarchy'));
const root = new Uint8Array(32).fill(7);

test("it prints the keys that noble's KMAC derives", () => {
  const derive = (key: Uint8Array, label: string, domain: string) =>
    kmac256(key, bytesOf(label), { dkLen: 32, personalization: bytesOf(domain) });
  const expected = ['acme', 'globex'].flatMap((tenant) => {
    const node = derive(derive(root, 'tenants', 'node v1'), tenant, 'node v1');
    return ['cookies', 'backups'].map((use) => `${tenant}/${use} ${hex(derive(node, use, 'key v1'))}`);
  });
  expect(runExample('key-hierarchy')).toEqual(expected);
});

test('different paths lead to different nodes', async () => {
  const { nodeAt } = await example;
  checkUnambiguous((path) => nodeAt(root, path));
});

test('a working key is neither a child nor the start of a longer key', async () => {
  const { keysOf, nodeAt } = await example;
  checkSeparated({ child: (label) => nodeAt(root, [label]), key: keysOf(root), longKey: keysOf(root, 64) });
});
