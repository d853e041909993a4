import { ByteArray, type Bytes, type BytesLike, checkBytes } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { copyOf } from '../bytes/utf8';
import { refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';
import type { Engine } from './engine';
import { checkRate } from './keccak-sponge';
import { pad101, type Padding } from './padding';
import { paramsOf } from './params';
import type { Absorbing } from './types';
import { freshParts, seal } from './value';

/** The options of {@link customSponge}. */
export interface CustomSpongeOptions {
  /** Maps a state to the next, of the same size. It gets a copy, which it may change and return. */
  readonly permute: (state: Bytes) => BytesLike;
  /** The first state. */
  readonly state: BytesLike;
  /** The block size in bytes, from 1 to one less than the state's. */
  readonly rate: number;
  /** The default is `pad101(0x01)`. */
  readonly padding?: Padding | undefined;
}

interface Rules {
  readonly permute: CustomSpongeOptions['permute'];
  readonly padding: Padding;
  readonly rate: number;
}

const CALLER = 'customSponge';

/** A sponge on any permutation, such as Ascon's or Xoodoo. It takes whole bytes, and cannot be saved. */
export function customSponge(options: CustomSpongeOptions): Absorbing {
  refuseExtraOptions(CALLER, arguments, 1);
  const given = readOptionsBeside(CALLER, options, ['permute', 'state', 'rate', 'padding']);
  const { permute, padding = pad101() } = given;
  if (typeof permute !== 'function') throw wrongType(CALLER, 'permute', 'a function', permute);
  if (typeof padding !== 'function') throw wrongType(CALLER, 'padding', 'a function', padding);
  const state = checkBytes(CALLER, 'state', given.state);
  if (state.length < 2)
    throw spongeError('RANGE', CALLER, `state must have 2 or more bytes, got ${state.length}`);
  const rate = checkRate(CALLER, given.rate, state.length);
  const engine = new CustomEngine({ permute, padding, rate } as Rules, state, 0);
  return seal<'absorbing'>(
    freshParts(paramsOf({ name: 'custom', width: 8 * state.length, rate }), engine, 'bytes'),
  );
}

let nextSerial = 0;
const serials = /* @__PURE__ */ new WeakMap<object, number>();

/** Stands for a user's function, of which only its identity can be compared. */
function serialOf(rule: object): number {
  if (!serials.has(rule)) serials.set(rule, nextSerial++);
  return serials.get(rule) as number;
}

class CustomEngine implements Engine {
  readonly kind = 'custom';
  private readonly state: Uint8Array;

  constructor(
    private readonly rules: Rules,
    state: Uint8Array,
    private offset: number,
  ) {
    this.state = new ByteArray(state);
  }

  clone(): Engine {
    return new CustomEngine(this.rules, this.state, this.offset);
  }

  absorb(bytes: Uint8Array): void {
    const { length } = bytes;
    for (let i = 0; i < length; i++) {
      this.state[this.offset++] ^= bytes[i];
      if (this.offset === this.rules.rate) this.permute();
    }
    if (bytes.length < length) {
      throw spongeError(
        'INPUT',
        CALLER,
        'data must stay readable, got a buffer that permute detached or shrank',
      );
    }
  }

  pad(): void {
    const { padding, rate } = this.rules;
    const bytes = new ByteArray(checkBytes(CALLER, "padding's result", padding(this.offset, rate)));
    if ((this.offset + bytes.length) % rate !== 0) {
      const got = `${bytes.length} bytes after ${this.offset}`;
      throw spongeError(
        'RANGE',
        CALLER,
        `padding must reach the end of a block of ${rate} bytes, got ${got}`,
      );
    }
    this.absorb(bytes);
  }

  squeeze(output: Uint8Array): void {
    for (let i = 0; i < output.length; i++) {
      if (this.offset === this.rules.rate) this.permute();
      output[i] = this.state[this.offset++];
    }
  }

  show(take: (bytes: Uint8Array) => void): void {
    take(this.state);
    take(copyOf(`${this.offset} ${serialOf(this.rules.permute)} ${serialOf(this.rules.padding)}`));
  }

  wipe(): void {
    this.state.fill(0);
  }

  private permute(): void {
    const { permute } = this.rules;
    const next = checkBytes(CALLER, "permute's result", permute(new ByteArray(this.state)));
    if (next.length !== this.state.length) {
      throw spongeError(
        'RANGE',
        CALLER,
        `permute must return ${this.state.length} bytes, got ${next.length}`,
      );
    }
    this.state.set(next);
    this.offset = 0;
  }
}
