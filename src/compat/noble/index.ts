/**
 * This library's hashes in the shape of noble's, versions 1 and 2. It does not import noble.
 *
 * @module keccak-sponge/noble
 */
import { checkBytes, checkInput } from '../../bytes/input';
import { sliceOf } from '../../bytes/slices';
import { refuseExtraOptions } from '../../errors/options';
import { spongeError, wrongType } from '../../errors/sponge-error';
import type { Bytes, Hash, Input } from '../../index';
import type { Hasher } from '../../machine/hasher';
import { hasherOf } from '../hasher-of';
import { Held } from '../held';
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

/** Each state alone holds its hasher and wipes it when done, since noble counts on that to clear keys. */
class SpongeState extends Holder implements NobleState {
  readonly canXOF = false;
  [STATE]: Held<Hasher> | undefined;

  constructor(
    public outputLen: number,
    public blockLen: number,
    hasher?: Hasher,
  ) {
    super();
    this[STATE] = hasher && Held.of(hasher);
  }

  update(data: Input): this {
    const next = live(this, 'update').next();
    const message = checkInput('absorb', 'data', data);
    (this[STATE] = next).take().absorb('absorb', message);
    return this;
  }

  digest(): Bytes {
    return finish(this);
  }

  digestInto(output: Uint8Array): void {
    const target = checkBytes('digestInto', 'output', output);
    if (target.length < this.outputLen) {
      const problem = `output must have at least ${this.outputLen} bytes, got ${target.length}`;
      throw spongeError('RANGE', 'digestInto', problem);
    }
    finish(this, sliceOf(target, 0, this.outputLen));
  }

  destroy(): void {
    moveTo(this, undefined);
  }

  clone(): NobleState {
    return this._cloneInto();
  }

  _cloneInto(target = new SpongeState(this.outputLen, this.blockLen)): NobleState {
    if (!(STATE in target)) throw wrongType('_cloneInto', 'target', 'a state from toNoble', target);
    moveTo(target, this[STATE]?.copy());
    target.outputLen = this.outputLen;
    target.blockLen = this.blockLen;
    return target;
  }
}

function live({ [STATE]: held }: SpongeState, caller: string): Held<Hasher> {
  if (held !== undefined) return held;
  throw spongeError('PHASE', caller, 'the hash must be in progress, got one that was digested or destroyed');
}

function finish(state: SpongeState, output?: Uint8Array): Bytes {
  const bytes = live(state, 'digest').read().digest('digest', state.outputLen, output);
  state.destroy();
  return bytes;
}

// The new hasher goes in first, so a call that is cut off leaves the state as it was before or after.
function moveTo(state: SpongeState, next: Held<Hasher> | undefined): void {
  const before = state[STATE]?.next();
  state[STATE] = next;
  before?.take().wipe();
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
  const start = hasherOf(hash.sponge());
  const create = (): NobleState => new SpongeState(outputLen, blockLen, start.copy());
  return Object.freeze(Object.assign(call, { outputLen, blockLen, canXOF: false, create }));
}
