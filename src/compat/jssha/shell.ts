// jssha's class, for any set of variants. The checks run in jssha's order, and throw its messages.
import { type Reader, readerOf, readFormatted } from './input';
import { type Output, readOutputOptions, requestedLength, writerOf } from './output';
import type { LengthOptions, TextOptions, Unchecked } from './types';
import { ROUNDS_WITH_MAC, type Running, type Variant, type Variants } from './variant';

const NO_HMAC = 'Variant does not support HMAC';

/** The methods of `jsSHA`. Each entry adds a constructor that knows its variants. */
export abstract class Shell {
  readonly #variant: Variant;
  readonly #read: Reader;
  readonly #rounds: number;
  #running: Running;
  #keyed: boolean;
  #updated = false;

  protected constructor(variants: Variants, name: unknown, inputFormat: unknown, given: unknown) {
    const variant = variants.get(name);
    if (variant === undefined) throw new Error('Chosen SHA variant is not supported');
    const options = (given || {}) as Unchecked;
    this.#variant = variant;
    this.#rounds = checkRounds(options.numRounds || 1);
    if (this.#rounds > 1) variant.checkRepeatable?.(options);
    this.#read = readerOf(inputFormat, options.encoding);
    this.#running = variant.start(options);
    this.#keyed = variant.keyed === true;
    if (options.hmacKey) this.#setKey(readFormatted('hmacKey', options.hmacKey));
  }

  /** Takes more input, in the format that the constructor was given. */
  update(input: string | ArrayBuffer | Uint8Array): this {
    this.#running.update(this.#read(input));
    this.#updated = true;
    return this;
  }

  /**
   * The hash or MAC of the input so far. More input may follow. SHAKE, cSHAKE and KMAC need `outputLen`, in bits.
   */
  getHash(format: 'HEX', options?: LengthOptions & { outputUpper?: boolean }): string;
  getHash(format: 'B64', options?: LengthOptions & { b64Pad?: string }): string;
  getHash(format: 'BYTES', options?: LengthOptions): string;
  getHash(format: 'UINT8ARRAY', options?: LengthOptions): Uint8Array;
  getHash(format: 'ARRAYBUFFER', options?: LengthOptions): ArrayBuffer;
  getHash(format: unknown, given?: unknown): Output {
    const options = readOutputOptions(given);
    const length = this.#variant.outputLength ?? requestedLength(options);
    const write = writerOf(format);
    let digest = this.#running.digest(length);
    for (let round = 1; round < this.#rounds; round++) {
      const again = this.#variant.start({});
      again.update(digest);
      digest = again.digest(length);
    }
    return write(digest, options);
  }

  /** The older form of the `hmacKey` option. It must come before any `update`. */
  setHMACKey(key: string, inputFormat: 'TEXT', options?: TextOptions): void;
  setHMACKey(key: string, inputFormat: 'B64' | 'HEX' | 'BYTES'): void;
  setHMACKey(key: ArrayBuffer, inputFormat: 'ARRAYBUFFER'): void;
  setHMACKey(key: Uint8Array, inputFormat: 'UINT8ARRAY'): void;
  setHMACKey(key: unknown, inputFormat: unknown, options?: TextOptions): void {
    if (this.#variant.startHmac === undefined) throw new Error(NO_HMAC);
    if (this.#updated) throw new Error('Cannot set MAC key after calling update');
    this.#setKey(readerOf(inputFormat, options?.encoding)(key));
  }

  /** The older form of `getHash` for an HMAC. It throws if no key was set. */
  getHMAC(format: 'HEX', options?: { outputUpper?: boolean }): string;
  getHMAC(format: 'B64', options?: { b64Pad?: string }): string;
  getHMAC(format: 'BYTES'): string;
  getHMAC(format: 'UINT8ARRAY'): Uint8Array;
  getHMAC(format: 'ARRAYBUFFER'): ArrayBuffer;
  getHMAC(format: unknown, given?: unknown): Output {
    const options = readOutputOptions(given);
    const write = writerOf(format);
    if (!this.#keyed) throw new Error('Cannot call getHMAC without first setting MAC key');
    const { outputLength } = this.#variant;
    if (outputLength === undefined) throw new Error(NO_HMAC);
    return write(this.#running.digest(outputLength), options);
  }

  #setKey(key: Uint8Array): void {
    if (this.#rounds > 1) throw new Error(ROUNDS_WITH_MAC);
    if (this.#keyed) throw new Error('MAC key already set');
    if (this.#variant.startHmac === undefined) throw new Error(NO_HMAC);
    this.#running = this.#variant.startHmac(key);
    this.#keyed = true;
  }
}

function checkRounds(rounds: unknown): number {
  if (Number.isSafeInteger(rounds) && (rounds as number) >= 1) return rounds as number;
  throw new Error('numRounds must a integer >= 1');
}
