// The work that is timed in real clients, which the suite `clients` measures and docs/recipes.md shows.

/** Work for one client. */
export interface ClientWork {
  readonly name: string;
  /** A module that exports `work`. It may call `bytes(length)`. */
  readonly source: string;
  readonly atLeast?: number;
  /** Set if the client comes with noble 1. */
  readonly hasOldNoble?: boolean;
}

/** The peer of each row. */
export const AS_IT_COMES = 'as it comes';

/** Ends the name of a row whose own side is not this library, but the newest noble. */
export const NEWEST_NOBLE = ', on the newest noble';

const hashing = (imports: string, call: string): string =>
  `${imports}; const data = bytes(64); export const work = () => ${call}(data);`;

const verifying = (scheme: string, file: string): string => `
  import { ${scheme} as scheme } from '@noble/post-quantum/${file}.js';
  const [{ publicKey, secretKey }, message] = [scheme.keygen(bytes(scheme.lengths.seed)), bytes(64)];
  const signature = scheme.sign(message, secretKey, { extraEntropy: false });
  export const work = () => \`\${scheme.verify(signature, message, publicKey)}\`;`;

/** In the order of the docs' table. */
export const CLIENT_WORKS: readonly ClientWork[] = [
  {
    name: "viem's `keccak256` of 64 B",
    source: hashing("import { keccak256 } from 'viem'", 'keccak256'),
    atLeast: 6,
    hasOldNoble: true,
  },
  {
    name: "ethers 6's `keccak256` of 64 B",
    source: hashing("import { keccak256 } from 'ethers'", 'keccak256'),
    hasOldNoble: true,
  },
  {
    name: "ethers 5's `keccak256` of 64 B",
    source: hashing("import { utils } from 'ethers-5'", 'utils.keccak256'),
  },
  {
    name: '`@ethereumjs/mpt`, 100 × `put`',
    source: `
      import { MerklePatriciaTrie } from '@ethereumjs/mpt';
      export async function work() {
        const trie = new MerklePatriciaTrie({ useKeyHashing: true });
        for (let i = 0; i < 100; i++) await trie.put(Uint8Array.of(i), bytes(70));
        return trie.root();
      }`,
  },
  {
    name: '`@openzeppelin/merkle-tree`, 100 leaves',
    source: `
      import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
      const claims = Array.from({ length: 100 }, (_, i) => ['0x' + '12'.repeat(20), BigInt(i)]);
      export const work = () => StandardMerkleTree.of(claims, ['address', 'uint256']).root;`,
    hasOldNoble: true,
  },
  {
    name: 'ML-KEM-768 key generation',
    source: `
      import { ml_kem768 } from '@noble/post-quantum/ml-kem.js';
      const seed = bytes(64);
      export const work = () => ml_kem768.keygen(seed).secretKey;`,
    atLeast: 1.4,
  },
  { name: 'ML-DSA-65 verification', source: verifying('ml_dsa65', 'ml-dsa') },
  {
    name: 'SLH-DSA-SHAKE-128f verification',
    source: verifying('slh_dsa_shake_128f', 'slh-dsa'),
    atLeast: 1.9,
  },
];
