// What `create` gives for a hash from `toNoble`.
import { ByteArray, type Bytes, subarrayOf } from '../../core/bytes/arrays';
import { spongeError, wrongType } from '../../core/bytes/errors';
import { checkBytes, checkInput, type Input } from '../../core/bytes/input';
import { checkLength } from '../../core/bytes/numbers';
import type { Hasher } from '../hasher';
import { Held } from '../held';
import { Holder, STATE } from '../holder';

/** noble's `Hash`: a state that changes in place, and ends with its digest. */
export interface NobleState {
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

/** noble's `HashXOF`. Its first output ends its input. */
export interface NobleXofState extends NobleState {
  xof(length: number): Bytes;
  xofInto(output: Uint8Array): Bytes;
  clone(): NobleXofState;
  _cloneInto(target?: NobleXofState): NobleXofState;
}

/** Each state alone holds its hasher and wipes it when done, since noble counts on that to clear keys. */
export class SpongeState extends Holder implements NobleXofState {
  [STATE]: Held<Hasher> | undefined;

  constructor(
    public outputLen: number,
    public blockLen: number,
    public canXOF: boolean,
    hasher?: Hasher,
  ) {
    super();
    this[STATE] = hasher && Held.of(hasher);
  }

  update(data: Input): this {
    const next = absorbing(this, 'update').next();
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
    finish(this, subarrayOf(target, 0, this.outputLen));
  }

  xof(length: number): Bytes {
    return this.xofInto(new ByteArray(checkLength('xof', length)));
  }

  xofInto(output: Uint8Array): Bytes {
    if (!this.canXOF)
      throw spongeError('UNSUPPORTED', 'xofInto', 'the hash must be SHAKE, got one of fixed length');
    const next = live(this, 'xofInto').next();
    const target = checkBytes('xofInto', 'output', output);
    (this[STATE] = next).take().squeeze('xofInto', target);
    return output as Bytes;
  }

  destroy(): void {
    moveTo(this, undefined);
  }

  clone(): NobleXofState {
    return this._cloneInto();
  }

  _cloneInto(target = new SpongeState(this.outputLen, this.blockLen, this.canXOF)): NobleXofState {
    if (!(STATE in target)) throw wrongType('_cloneInto', 'target', 'a state from toNoble', target);
    moveTo(target, this[STATE]?.copy());
    target.outputLen = this.outputLen;
    target.blockLen = this.blockLen;
    target.canXOF = this.canXOF;
    return target;
  }
}

function live({ [STATE]: held }: SpongeState, caller: string): Held<Hasher> {
  if (held !== undefined) return held;
  throw spongeError('PHASE', caller, 'the hash must be in progress, got one that was digested or destroyed');
}

function absorbing(state: SpongeState, caller: string): Held<Hasher> {
  const held = live(state, caller);
  if (!held.read().isSqueezing) return held;
  throw spongeError('PHASE', caller, 'the hash must be absorbing, got one that has given output');
}

function finish(state: SpongeState, output?: Uint8Array): Bytes {
  const bytes = absorbing(state, 'digest').read().digest('digest', state.outputLen, output);
  state.destroy();
  return bytes;
}

// The new hasher goes in first, so a call that is cut off leaves the state as it was before or after.
function moveTo(state: SpongeState, next: Held<Hasher> | undefined): void {
  const before = state[STATE]?.next();
  state[STATE] = next;
  before?.take().wipe();
}
