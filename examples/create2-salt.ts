// Finds a salt that gives a contract an address of your liking. By EIP-1014, that address is the last 20 bytes of
// keccak256(0xff ‖ deployer ‖ salt ‖ keccak256(initCode)).
import { absorb, concat, digestChunks, fromHex, keccak256, toHex } from 'keccak-sponge';

const BATCH = 4096;
const CHUNK = 64; // A salt, and the hash of the code.

/** The first salt, counting from 0, whose address starts with the hex digits of `prefix`. Each costs 16 times the work. */
export function findSalt(
  deployer: string,
  initCode: string,
  prefix: string,
): Record<'salt' | 'address', string> {
  if (fromHex(deployer).length !== 20) throw new RangeError('the deployer must be an address');
  if (!/^[0-9a-f]{0,12}$/.test(prefix))
    throw new RangeError('the prefix must be up to 12 lower-case hex digits');
  const wanted = [...prefix].map((digit) => parseInt(digit, 16));

  // What comes before the salt is absorbed once, and only the salts change from batch to batch.
  const start = absorb(keccak256.sponge(), concat(Uint8Array.of(0xff), fromHex(deployer)));
  const chunks = new Uint8Array(BATCH * CHUNK);
  const codeHash = keccak256(fromHex(initCode));
  for (let i = 0; i < BATCH; i++) chunks.set(codeHash, CHUNK * i + 32);
  const salts = new DataView(chunks.buffer);

  for (let first = 0; ; first += BATCH) {
    for (let i = 0; i < BATCH; i++) {
      salts.setUint32(CHUNK * i + 24, (first + i) / 2 ** 32);
      salts.setUint32(CHUNK * i + 28, first + i);
    }
    const hashes = digestChunks(start, chunks, CHUNK);
    for (let i = 0; i < BATCH; i++) {
      if (!startsWith(hashes, 32 * i + 12, wanted)) continue;
      const [salt, address] = [
        chunks.subarray(CHUNK * i).slice(0, 32),
        hashes.subarray(32 * i).slice(12, 32),
      ];
      return { salt: `0x${toHex(salt)}`, address: `0x${toHex(address)}` };
    }
  }
}

function startsWith(bytes: Uint8Array, at: number, digits: readonly number[]): boolean {
  for (let i = 0; i < digits.length; i++) {
    if (((bytes[at + (i >> 1)] >> (i % 2 === 0 ? 4 : 0)) & 15) !== digits[i]) return false;
  }
  return true;
}

// The deployer and the code of one of the EIP's examples.
const { salt, address } = findSalt('0x00000000000000000000000000000000deadbeef', '0xdeadbeef', 'c0ffe');
console.log(`salt ${salt}\naddress ${address}`);
