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

/** A sponge that takes input. It is an immutable value, which only this library can make. */
export interface Absorbing {
  readonly phase: 'absorbing';
  readonly params: Params;
  /** The whole bytes absorbed since the sponge was made: where to resume. */
  readonly position: number;
}

/** A padded sponge, which gives output. Using one twice gives the same bytes twice. */
export interface Squeezing {
  readonly phase: 'squeezing';
  readonly params: Params;
  /** The bytes squeezed since `pad`. */
  readonly position: number;
}

/** A sponge in either phase. */
export type Sponge = Absorbing | Squeezing;

/** A duplex object, in which each call takes input and gives output. Using one twice gives the same bytes twice. */
export interface Duplex {
  readonly phase: 'duplexing';
  readonly params: Params;
  /** The bytes of input that all calls so far have taken. */
  readonly position: number;
}

/** The type of value that has each phase. */
export interface Phases {
  readonly absorbing: Absorbing;
  readonly squeezing: Squeezing;
  readonly duplexing: Duplex;
}

/** The phase of a sponge or a duplex object. */
export type Phase = keyof Phases;
