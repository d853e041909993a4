// jssha's class, for any set of variants. The checks run in jssha's order, and throw its messages.
import { spongeError } from '../../core/bytes/errors';
import { Held } from '../held';
import { Holder, STATE } from '../holder';
import { type Reader, readerOf, readFormatted } from './input';
import { type Output, readOutputOptions, requestedLength, writerOf } from './output';
import type { LengthOptions, TextOptions, Unchecked } from './types';
import { ROUNDS_WITH_MAC, type Running, type Variant, type Variants } from './variant';

const NO_HMAC = 'Variant does not support HMAC';

interface State {
  readonly variant: Variant;
  readonly decode: Reader;
  readonly rounds: number;
  readonly running: Running;
  readonly keyed: boolean;
  updated: boolean;
  copy(): State;
}

/** The methods of `jsSHA`. Each entry adds a constructor that knows its variants. */
export abstract class Shell extends Holder {
  private [STATE]: Held<State>;

  protected constructor(variants: Variants, name: unknown, inputFormat: unknown, given: unknown) {
    super();
    const variant = variants.get(name);
    if (variant === undefined) throw new Error('Chosen SHA variant is not supported');
    const options = (given || {}) as Unchecked;
    const rounds = checkRounds(options.numRounds || 1);
    if (rounds > 1) variant.checkRepeatable?.(options);
    const decode = readerOf(inputFormat, options.encoding);
    refuseDropped(variant, options);
    const running = variant.start(options);
    const state = { variant, decode, rounds, running, keyed: variant.keyed === true, updated: false, copy };
    this[STATE] = Held.of(
      options.hmacKey ? withKey(state, readFormatted('hmacKey', options.hmacKey)) : state,
    );
  }

  /** Takes more input, in the format that the constructor was given. */
  update(input: string | ArrayBuffer | Uint8Array): this {
    const bytes = this[STATE].read().decode(input);
    const state = (this[STATE] = this[STATE].next()).take();
    state.updated = true;
    state.running.update(bytes);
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
    const { variant, running, rounds } = this[STATE].read();
    const length = variant.outputLength ?? requestedLength(options);
    const write = writerOf(format);
    let digest = running.digest(length);
    for (let round = 1; round < rounds; round++) {
      const again = variant.start({});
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
    const state = this[STATE].read();
    if (state.variant.startHmac === undefined) throw new Error(NO_HMAC);
    if (state.updated) throw new Error('Cannot set MAC key after calling update');
    this[STATE] = Held.of(withKey(state, readerOf(inputFormat, options?.encoding)(key)));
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
    const { variant, running, keyed } = this[STATE].read();
    if (!keyed) throw new Error('Cannot call getHMAC without first setting MAC key');
    const { outputLength } = variant;
    if (outputLength === undefined) throw new Error(NO_HMAC);
    return write(running.digest(outputLength), options);
  }
}

function copy(this: State): State {
  return { ...this, running: this.running.copy() };
}

function withKey(state: State, key: Uint8Array): State {
  if (state.rounds > 1) throw new Error(ROUNDS_WITH_MAC);
  if (state.keyed) throw new Error('MAC key already set');
  if (state.variant.startHmac === undefined) throw new Error(NO_HMAC);
  return { ...state, running: state.variant.startHmac(key), keyed: true };
}

/** jssha ignores these, and gives a hash with no key or no domain. */
function refuseDropped({ takes = [] }: Variant, options: Unchecked): void {
  // A loop over the names would slow a short hash by a twentieth.
  const unused =
    (!takes.includes('kmacKey') && options.kmacKey && 'kmacKey') ||
    (!takes.includes('customization') && options.customization && 'customization') ||
    (!takes.includes('funcName') && options.funcName && 'funcName');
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
