// The types of js-sha3, under its names.

/** Text as UTF-8, or bytes. */
export type Message = string | number[] | ArrayBuffer | Uint8Array;

/** The items of a tuple. */
export type TupleInput = Message[];

/** A hash in progress. The first reading of its output ends its input, and it can be read again. */
export interface Hasher {
  /** Takes more input. */
  update(message: Message): Hasher;
  /** The digest as hex. */
  hex(): string;
  /** The same as `hex`. */
  toString(): string;
  /** The digest in a new buffer. */
  arrayBuffer(): ArrayBuffer;
  /** The same as `array`. */
  digest(): number[];
  /** The digest as a number for each byte. */
  array(): number[];
}

/** TupleHash in progress. */
export interface TupleHash extends Hasher {
  /** Takes one whole item. */
  update(message: Message): TupleHash;
  /** Starts an item that comes in chunks. */
  beginInput(byteLength: number): TupleHash;
  /** Takes a part of that item. */
  updateChunk(message: Message): TupleHash;
}

/** ParallelHash in progress. */
export interface ParallelHash extends Hasher {
  /** Takes more input. */
  update(message: Message): ParallelHash;
}

/** One call in each form of output, of which hex is the default, and the two ways to start a hasher. */
export interface Method<Arguments extends unknown[], Settings extends unknown[], Running> {
  (...args: Arguments): string;
  hex(...args: Arguments): string;
  arrayBuffer(...args: Arguments): ArrayBuffer;
  digest(...args: Arguments): number[];
  array(...args: Arguments): number[];
  create(...settings: Settings): Running;
  update(...args: Arguments): Running;
}

/** SHA-3 or Keccak. */
export type Hash = Method<[message: Message], [], Hasher>;

/** SHAKE. */
export type ShakeHash = Method<[message: Message, outputBits: number], [outputBits: number], Hasher>;

/** cSHAKE. */
export type CshakeHash = Method<
  [message: Message, outputBits: number, functionName: Message, customization: Message],
  [outputBits: number, functionName?: Message, customization?: Message],
  Hasher
>;

/** KMAC or KMACXOF. */
export type KmacHash = Method<
  [key: Message, message: Message, outputBits: number, customization: Message],
  [key: Message, outputBits: number, customization: Message],
  Hasher
>;

/** TupleHash or TupleHashXOF. */
export type TupleHashMethod = Method<
  [inputs: TupleInput, outputBits: number, customization: Message],
  [outputBits: number, customization: Message],
  TupleHash
>;

/** ParallelHash or ParallelHashXOF. */
export type ParallelHashMethod = Method<
  [message: Message, blockSize: number, outputBits: number, customization: Message],
  [blockSize: number, outputBits: number, customization: Message],
  ParallelHash
>;
