/** What a sponge computes. It is frozen, and later releases may add fields. */
export interface Params {
  /** Such as `'sha3-256'`, `'kmacxof128'`, `'hmac-sha3-256'`, `'keccak-sponge'`, `'custom'` or `'duplex'`. */
  readonly name: string;
  /** The size of the state, in bits. */
  readonly width: number;
  /** The size of a block, in bytes. */
  readonly rate: number;
  /** The number of rounds in each permutation. A custom sponge has none. */
  readonly rounds?: number;
  /** The domain bits, with the first padding bit above them. Absent where no single value applies. */
  readonly suffix?: number;
  /** Where the output ends, in bytes. Absent if it has no end. */
  readonly outputLength?: number;
  /** The size of a leaf, in bytes. Only tree hashes have one. */
  readonly leafSize?: number;
}

type MutableParams = { -readonly [Key in keyof Params]: Params[Key] };

/** Copies and freezes params. The keys always come in the same order, and an absent value has no key. */
export function paramsOf({ name, width, rate, rounds, suffix, outputLength, leafSize }: Params): Params {
  const params: MutableParams = { name, width, rate };
  if (rounds !== undefined) params.rounds = rounds;
  if (suffix !== undefined) params.suffix = suffix;
  if (outputLength !== undefined) params.outputLength = outputLength;
  if (leafSize !== undefined) params.leafSize = leafSize;
  return Object.freeze(params);
}
