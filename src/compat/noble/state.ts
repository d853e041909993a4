// What `create` gives for a hash from `toNoble`.
import { ByteArray, subarrayOf } from '../../core/bytes/arrays';
import { spongeError, wrongType } from '../../core/bytes/errors';
import { checkBytes, checkInput } from '../../core/bytes/input';
import { checkLength } from '../../core/bytes/numbers';
import { squeezeOutput } from '../../core/sponge/state';
import { unwrapToWipe } from '../../core/sponge/value';
import { squeezeInto } from '../../in-place';
import { type Bytes, type Input, pad, type Squeezing } from '../../index';
import { BufferedSponge } from '../common/buffered-sponge';
import { copyStateWhenCloned, hideFromLogs } from '../common/state';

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

/** It wipes its sponge when it ends, since noble counts on that to clear keys. */
export class State implements NobleXofState {
  hashState: BufferedSponge | undefined;
  hashProgress = 0;

  constructor(
    public outputLen: number,
    public blockLen: number,
    public canXOF: boolean,
    hashState?: BufferedSponge,
  ) {
    this.hashState = hashState;
  }

  update(data: Input): this {
    const message = checkInput('update', 'data', data);
    absorbing('update', this, message.length).absorb(message);
    return this;
  }

  digest(): Bytes {
    const output = new ByteArray(this.outputLen);
    this.digestInto(output);
    return output;
  }

  digestInto(output: Uint8Array): void {
    const target = checkBytes('digestInto', 'output', output);
    if (target.length < this.outputLen) {
      const problem = `output must have at least ${this.outputLen} bytes, got ${target.length}`;
      throw spongeError('RANGE', 'digestInto', problem);
    }
    absorbing('digest', this).digest(this.outputLen, subarrayOf(target, 0, this.outputLen));
    this.destroy();
  }

  xof(length: number): Bytes {
    return this.xofInto(new ByteArray(checkLength('xof', length)));
  }

  xofInto(output: Uint8Array): Bytes {
    if (!this.canXOF)
      throw spongeError('UNSUPPORTED', 'xofInto', 'the hash must be SHAKE, got one of fixed length');
    const target = checkBytes('xofInto', 'output', output);
    const state = inProgress('xofInto', this, target.length);
    let sponge = state.flush();
    if (sponge.phase === 'absorbing') state.replace((sponge = pad(sponge)));
    if (!trySqueezeInPlace(sponge, target)) state.replace(squeezeInto(sponge, target));
    return output as Bytes;
  }

  destroy(): void {
    replaceState(this, undefined);
  }

  clone(): NobleXofState {
    return this._cloneInto();
  }

  _cloneInto(target = new State(this.outputLen, this.blockLen, this.canXOF)): NobleXofState {
    if (!(target instanceof State)) throw wrongType('_cloneInto', 'target', 'a state from toNoble', target);
    replaceState(target, this.hashState && BufferedSponge.of(this).copy());
    target.hashProgress = this.hashProgress;
    target.outputLen = this.outputLen;
    target.blockLen = this.blockLen;
    target.canXOF = this.canXOF;
    return target;
  }
}

copyStateWhenCloned(State.prototype);
hideFromLogs(State.prototype, 'hashState', 'hashProgress');

function inProgress(caller: string, hash: State, length?: number): BufferedSponge {
  if (hash.hashState) return BufferedSponge.of(hash, length);
  throw spongeError('PHASE', caller, 'the hash must be in progress, got one that was digested or destroyed');
}

function absorbing(caller: string, hash: State, length?: number): BufferedSponge {
  const state = inProgress(caller, hash, length);
  if (state.sponge.phase === 'absorbing') return state;
  throw spongeError('PHASE', caller, 'the hash must be absorbing, got one that has given output');
}

// The new state goes in first, so a call that is cut off leaves the hash as it was before or after.
function replaceState(hash: State, next: BufferedSponge | undefined): void {
  const previous = hash.hashState && BufferedSponge.of(hash);
  hash.hashState = next;
  previous?.wipe();
}

/**
 * Fills `output` if it ends inside the current block, and advances `s` itself, which nothing else sees. A copy of the
 * state for every few bytes would have half of noble's speed.
 */
function trySqueezeInPlace(s: Squeezing, output: Uint8Array): boolean {
  const state = unwrapToWipe('xofInto', s);
  const isInBlock = state.mode.kind === 'keccak' && state.mode.offset + output.length <= state.mode.rate;
  if (isInBlock) squeezeOutput(state, output);
  return isInBlock;
}
