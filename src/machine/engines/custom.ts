import { ByteArray, type Bytes, checkBytes } from '../../bytes/input';
import { copyOf } from '../../bytes/utf8';
import { remembered } from '../../cache/remembered';
import type { Padding } from '../../encoding/padding';
import { spongeError } from '../../errors/sponge-error';
import type { Steps } from './engine';

/** What a user chose for a custom sponge. The results of both functions are checked at each call. */
export interface Rules {
  readonly permute: (state: Bytes) => unknown;
  readonly padding: Padding;
  readonly rate: number;
}

const CALLER = 'customSponge';

let nextSerial = 0;
const serials = /* @__PURE__ */ new WeakMap<object, number>();

/** Stands for a user's function, of which only its identity can be compared. */
function serialOf(rule: object): number {
  return remembered(serials, rule, () => nextSerial++);
}

/** A sponge on a user's permutation and padding, either of which may run any code. */
export class CustomEngine implements Steps {
  readonly kind = 'custom';
  private readonly state: Uint8Array;

  constructor(
    private readonly rules: Rules,
    state: Uint8Array,
    private offset: number,
  ) {
    this.state = new ByteArray(state);
  }

  clone(): CustomEngine {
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
