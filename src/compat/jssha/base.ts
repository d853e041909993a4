// jssha's class, for any set of variants. The checks run in jssha's order, and throw its messages.
import { spongeError } from '../../core/bytes/errors';
import { copyStateWhenCloned, hideFromLogs } from '../common/state';
import { type Reader, readerOf, readFormatted } from './input';
import { type Output, readOutputOptions, requestedLength, writerOf } from './output';
import type { LengthOptions, TextOptions, Unchecked } from './types';

/** An immutable hash in progress. It lies in closures, where proxies and deep copies cannot take it apart. */
export interface HashState {
  update(bytes: Uint8Array): HashState;
  /** The output so far, in an array that owns its buffer. */
  digest(length: number): Uint8Array;
  /** An equal state that stays usable when this one is wiped. */
  copy(): HashState;
  wipe?(): void;
}

/** What the class needs to know of one algorithm. */
export interface Variant {
  /** In bytes. Where it is absent, `getHash` is told. */
  readonly outputLength?: number;
  /** Which of `kmacKey`, `customization` and `funcName` it has a use for. */
  readonly takes?: readonly string[];
  /** Throws if these options rule out a second round. It runs before the input format is checked. */
  readonly checkRepeatable?: (options: Unchecked) => void;
  readonly start: (options: Unchecked) => HashState;
  readonly startHmac?: (key: Uint8Array) => HashState;
}

/** The variants of one entry, by jssha's names. */
export type Variants = ReadonlyMap<unknown, Variant>;

/** jssha's message for a key together with `numRounds`. */
export const ROUNDS_WITH_MAC = 'Cannot set numRounds with MAC';

const NO_HMAC = 'Variant does not support HMAC';

/** The methods of `jsSHA`. Each entry adds a constructor that knows its variants. */
export abstract class JsShaBase {
  private hashState: HashState;
  private readonly hashSettings: { variant: Variant; read: Reader; rounds: number };
  private hasMacKey: boolean;
  private hasUpdated = false;

  protected constructor(variants: Variants, name: unknown, inputFormat: unknown, given: unknown) {
    const variant = variants.get(name);
    if (variant === undefined) throw new Error('Chosen SHA variant is not supported');
    const options = (given || {}) as Unchecked;
    const rounds = checkRounds(options.numRounds || 1);
    if (rounds > 1) variant.checkRepeatable?.(options);
    const read = readerOf(inputFormat, options.encoding);
    refuseDropped(variant, options);
    this.hashState = variant.start(options);
    this.hashSettings = { variant, read, rounds };
    this.hasMacKey = Boolean(options.kmacKey);
    if (options.hmacKey) this.startHmac(readFormatted('hmacKey', options.hmacKey));
  }

  /** Takes more input, in the format that the constructor was given. */
  update(input: string | ArrayBuffer | Uint8Array): this {
    const bytes = this.hashSettings.read(input);
    const previous = this.hashState;
    this.hasUpdated = true;
    this.hashState = previous.update(bytes);
    previous.wipe?.();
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
    const { variant, rounds } = this.hashSettings;
    const length = variant.outputLength ?? requestedLength(options);
    const write = writerOf(format);
    let digest = this.hashState.digest(length);
    for (let round = 1; round < rounds; round++) digest = variant.start({}).update(digest).digest(length);
    return write(digest, options);
  }

  /** The older form of the `hmacKey` option. It must come before any `update`. */
  setHMACKey(key: string, inputFormat: 'TEXT', options?: TextOptions): void;
  setHMACKey(key: string, inputFormat: 'B64' | 'HEX' | 'BYTES'): void;
  setHMACKey(key: ArrayBuffer, inputFormat: 'ARRAYBUFFER'): void;
  setHMACKey(key: Uint8Array, inputFormat: 'UINT8ARRAY'): void;
  setHMACKey(key: unknown, inputFormat: unknown, options?: TextOptions): void {
    if (this.hashSettings.variant.startHmac === undefined) throw new Error(NO_HMAC);
    if (this.hasUpdated) throw new Error('Cannot set MAC key after calling update');
    this.startHmac(readerOf(inputFormat, options?.encoding)(key));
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
    const { variant } = this.hashSettings;
    if (!this.hasMacKey) throw new Error('Cannot call getHMAC without first setting MAC key');
    if (variant.outputLength === undefined) throw new Error(NO_HMAC);
    return write(this.hashState.digest(variant.outputLength), options);
  }

  private startHmac(key: Uint8Array): void {
    const { variant, rounds } = this.hashSettings;
    if (rounds > 1) throw new Error(ROUNDS_WITH_MAC);
    if (this.hasMacKey) throw new Error('MAC key already set');
    if (variant.startHmac === undefined) throw new Error(NO_HMAC);
    this.hashState = variant.startHmac(key);
    this.hasMacKey = true;
  }
}

copyStateWhenCloned(JsShaBase.prototype);
hideFromLogs(JsShaBase.prototype, 'hashState', 'hashSettings', 'hasMacKey', 'hasUpdated');

/** jssha ignores these options, and so gives a hash with no key or no domain. */
function refuseDropped({ takes }: Variant, options: Unchecked): void {
  const unused = ['kmacKey', 'customization', 'funcName'].find(
    (name) => !takes?.includes(name) && options[name],
  );
  if (unused)
    throw spongeError('OPTION', 'jsSHA', `options must suit the variant, got the unused key "${unused}"`);
  if (options.hmacKey !== undefined && !options.hmacKey) {
    throw spongeError('OPTION', 'jsSHA', 'hmacKey must have a value and a format, got none');
  }
}

function checkRounds(rounds: unknown): number {
  if (Number.isSafeInteger(rounds) && (rounds as number) >= 1) return rounds as number;
  throw new Error('numRounds must a integer >= 1');
}
