// What the Node-API addon gives to JavaScript. Its C is in the repository's native/ folder.

/** STROBE's rule for most operations: each byte of data is XORed into the state. */
export const MIX = 0;
/** Its rule for encryption: the same, and the state's new byte replaces the data's. */
export const ENCRYPT = 1;
/** Its rule for decryption: the data's byte replaces the state's, and the XOR of the two replaces the data's. */
export const DECRYPT = 2;

/** What STROBE does with a byte of data and the next byte of the state. */
export type Rule = typeof MIX | typeof ENCRYPT | typeof DECRYPT;

/**
 * The kernels for one instruction set. `memory` holds a job table, as ../kernel.ts describes it. Each function checks all
 * of its arguments, and throws with nothing changed if one is out of bounds. None keeps a pointer after it returns.
 */
export interface NativeKernels {
  readonly name: string;
  /** How many states advance at once. */
  readonly slots: number;
  /** Runs the first `count` jobs. */
  readonly run: (memory: ArrayBufferLike, rounds: number, count: number) => void;
  /** Runs one job for each input. A job absorbs that input from where it is, and then its own. */
  readonly runOn: (memory: ArrayBufferLike, rounds: number, ...inputs: Uint8Array[]) => void;
  /** Runs the first job once for each chunk of `data`, in the same way. Each run fills an equal part of `output`. */
  readonly runOnChunks: (
    memory: ArrayBufferLike,
    rounds: number,
    data: Uint8Array,
    chunkSize: number,
    output: Uint8Array,
  ) => void;
  /** `duplexBlocks` of ../strobe-blocks.ts, for a rate from 3 to 200, on the state at the address `state`. It reads no job. */
  readonly runOnBlocks: (
    memory: ArrayBufferLike,
    rounds: number,
    state: number,
    rate: number,
    suffix: number,
    rule: Rule,
    data: Uint8Array,
  ) => void;
  /**
   * On another thread, reads `count` leaves of `size` bytes from a file, and hashes each from the zero state. It resolves to
   * the joined digests, which stop short where the file ends or fails. The file must stay open until then. It takes up to
   * 65,536 leaves of up to 2 MiB, and gives `undefined` if it cannot get the memory.
   */
  readonly digestFile: (
    descriptor: number,
    position: number,
    count: number,
    size: number,
    rate: number,
    rounds: number,
    suffix: number,
    length: number,
  ) => Promise<ArrayBuffer | undefined> | undefined;
}
