/**
 * This library's hashes in the shape of noble's, versions 1 and 2. It does not import noble.
 *
 * @module keccak-sponge/noble
 */
import { checkBytes } from '../../bytes/input';
import { EMPTY } from '../../bytes/slices';
import { refuseExtraOptions } from '../../errors/options';
import { spongeError, wrongType } from '../../errors/sponge-error';
import { absorb, type Absorbing, type Bytes, digest, type Hash, type Input, wipe } from '../../index';

/** noble's `CHash`. */
interface NobleHash {
  (data: Input): Bytes;
  readonly outputLen: number;
  readonly blockLen: number;
  readonly canXOF: boolean;
  create(): NobleState;
}

/** noble's `Hash`: a state that changes in place, and ends with its digest. */
interface NobleState {
  readonly outputLen: number;
  readonly blockLen: number;
  readonly canXOF: boolean;
  update(data: Input): this;
  digest(): Bytes;
  digestInto(output: Uint8Array): void;
  destroy(): void;
  clone(): NobleState;
  _cloneInto(target?: NobleState): NobleState;
}

/** Each state alone holds its sponge and wipes it when done, since noble counts on that to clear keys. */
class SpongeState implements NobleState {
  readonly canXOF = false;
  #sponge: Absorbing | undefined;

  constructor(
    public outputLen: number,
    public blockLen: number,
    sponge?: Absorbing,
  ) {
    this.#sponge = sponge;
  }

  update(data: Input): this {
    this.#moveTo(absorb(this.#live('update'), data));
    return this;
  }

  digest(): Bytes {
    const output = digest(this.#live('digest'));
    this.destroy();
    return output;
  }

  digestInto(output: Uint8Array): void {
    const target = checkBytes('digestInto', 'output', output);
    if (target.length < this.outputLen) {
      const problem = `output must have at least ${this.outputLen} bytes, got ${target.length}`;
      throw spongeError('RANGE', 'digestInto', problem);
    }
    const bytes = this.digest();
    target.set(bytes);
    bytes.fill(0);
  }

  destroy(): void {
    this.#moveTo(undefined);
  }

  clone(): NobleState {
    return this._cloneInto();
  }

  _cloneInto(target = new SpongeState(this.outputLen, this.blockLen)): NobleState {
    target.#moveTo(this.#sponge && absorb(this.#sponge, EMPTY));
    target.outputLen = this.outputLen;
    target.blockLen = this.blockLen;
    return target;
  }

  #live(caller: string): Absorbing {
    if (this.#sponge !== undefined) return this.#sponge;
    throw spongeError(
      'PHASE',
      caller,
      'the hash must be in progress, got one that was digested or destroyed',
    );
  }

  #moveTo(next: Absorbing | undefined): void {
    if (this.#sponge !== undefined) wipe(this.#sponge);
    this.#sponge = next;
  }
}

/**
 * Gives a fixed-length hash the shape that noble's `hmac`, `hkdf`, `pbkdf2` and curves accept.
 *
 * @example
 * pbkdf2(toNoble(sha3_256), password, salt, { c: 600_000 });
 */
export function toNoble(hash: Hash): NobleHash {
  refuseExtraOptions('toNoble', arguments, 1);
  if (typeof hash !== 'function' || hash.params?.outputLength === undefined) {
    throw wrongType('toNoble', 'hash', 'a hash of fixed length, such as sha3_256', hash);
  }
  const { outputLength: outputLen, rate: blockLen } = hash.params;
  function call(data: Input): Bytes {
    refuseExtraOptions('toNoble(hash)', arguments, 1);
    return hash(data);
  }
  const create = (): NobleState => new SpongeState(outputLen, blockLen, hash.sponge());
  return Object.freeze(Object.assign(call, { outputLen, blockLen, canXOF: false, create }));
}
