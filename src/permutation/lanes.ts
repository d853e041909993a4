// Lanes of up to 32 bits in a serialized state. Their sizes are powers of two, so a lane either fills whole
// bytes or lies within one.

/** Reads lane `index` of a state whose lanes have `laneBits` bits. */
export function readLane(bytes: Uint8Array, index: number, laneBits: number): number {
  const first = index * laneBits;
  let lane = 0;
  for (let bit = 0; bit < laneBits; bit += 8) lane |= (bytes[(first + bit) >> 3] >> (first & 7)) << bit;
  return lane & (-1 >>> (32 - laneBits));
}

/** XORs `lane`, which fits in `laneBits` bits, into lane `index`. */
export function addLane(bytes: Uint8Array, index: number, laneBits: number, lane: number): void {
  const first = index * laneBits;
  for (let bit = 0; bit < laneBits; bit += 8) bytes[(first + bit) >> 3] ^= (lane >>> bit) << (first & 7);
}
