// A tree of keys from one root, with KMAC256 as the key derivation function.
// Whoever holds a node can derive all that lies below it, and nothing above or beside it.
import { absorb, digest, type Input, kmac256, toHex } from 'keccak-sponge';

/** The node at `path` below `root`. Each label takes a call of its own, so labels cannot run together. */
export function nodeAt(root: Uint8Array, path: readonly Input[]): Uint8Array {
  return path.reduce<Uint8Array>(
    (node, label) => kmac256(node, label, 32, { customization: 'node v1' }),
    root,
  );
}

/** The working keys of a node, by purpose. Their own customization keeps them apart from its children. */
export function keysOf(node: Uint8Array, length = 32): (purpose: Input) => Uint8Array {
  const keyed = kmac256.sponge(node, length, { customization: 'key v1' }); // the node is absorbed once
  return (purpose) => digest(absorb(keyed, purpose));
}

const root = new Uint8Array(32).fill(7); // in real use: crypto.getRandomValues
for (const tenant of ['acme', 'globex']) {
  const keyFor = keysOf(nodeAt(root, ['tenants', tenant]));
  for (const purpose of ['cookies', 'backups']) console.log(`${tenant}/${purpose} ${toHex(keyFor(purpose))}`);
}
