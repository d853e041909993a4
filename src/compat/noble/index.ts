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
import { Holder, STATE } from '../holder';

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
class SpongeState extends Holder implements NobleState {
  readonly canXOF = false;
  [STATE]: Absorbing | undefined;

  static {
    // The field above is defined, not assigned. So this runs just when a state is copied property by property, and
    // gives the copy a sponge that the original will not wipe.
    Object.defineProperty(this.prototype, STATE, {
      set(this: object, sponge: Absorbing | undefined) {
        Object.defineProperty(this, STATE, {
          value: copyOf(sponge),
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    });
  }

  constructor(
    public outputLen: number,
    public blockLen: number,
    sponge?: Absorbing,
  ) {
    super();
    this[STATE] = sponge;
  }

  update(data: Input): this {
    moveTo(this, absorb(live(this, 'update'), data));
    return this;
  }

  digest(): Bytes {
    const output = digest(live(this, 'digest'));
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
    moveTo(this, undefined);
  }

  clone(): NobleState {
    return this._cloneInto();
  }

  _cloneInto(target = new SpongeState(this.outputLen, this.blockLen)): NobleState {
    if (!(STATE in target)) throw wrongType('_cloneInto', 'target', 'a state from toNoble', target);
    moveTo(target, copyOf(this[STATE]));
    target.outputLen = this.outputLen;
    target.blockLen = this.blockLen;
    return target;
  }
}

function copyOf(sponge: Absorbing | undefined): Absorbing | undefined {
  return sponge && absorb(sponge, EMPTY);
}

function live({ [STATE]: sponge }: SpongeState, caller: string): Absorbing {
  if (sponge !== undefined) return sponge;
  throw spongeError('PHASE', caller, 'the hash must be in progress, got one that was digested or destroyed');
}

// The new sponge goes in first, so a call that is cut off leaves the state as it was before or after.
function moveTo(state: SpongeState, next: Absorbing | undefined): void {
  const before = state[STATE];
  state[STATE] = next;
  if (before !== undefined) wipe(before);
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
