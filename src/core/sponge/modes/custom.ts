import { ByteArray, type Bytes } from '../../bytes/arrays';
import { spongeError } from '../../bytes/errors';
import { checkBytes } from '../../bytes/input';
import { join } from '../../bytes/pieces';
import { cached } from '../../cache';
import type { Padding } from '../../keccak/padding';
import type { ModeMethods } from './mode';

/** What a user chose for a custom sponge. The results of both functions are checked at each call. */
export interface CustomScheme {
  readonly permute: (state: Bytes) => unknown;
  readonly padding: Padding;
  readonly rate: number;
}

const CALLER = 'customSponge';

// Functions can be compared only by identity, so each gets a number.
const functionIds = /* @__PURE__ */ new WeakMap<object, number>();
let nextId = 0;

/** The sponge construction on a user's permutation and padding, either of which may run any code. */
export class CustomMode implements ModeMethods {
  readonly kind = 'custom';
  private readonly state: Uint8Array;

  constructor(
    private readonly scheme: CustomScheme,
    state: Uint8Array,
    private offset = 0,
  ) {
    this.state = new ByteArray(state);
  }

  copy(): CustomMode {
    return new CustomMode(this.scheme, this.state, this.offset);
  }

  absorb(bytes: Uint8Array): void {
    const { length } = bytes;
    for (let i = 0; i < length; i++) {
      this.state[this.offset++] ^= bytes[i];
      if (this.offset === this.scheme.rate) this.permute();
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
    const { padding, rate } = this.scheme;
    const bytes = new ByteArray(checkBytes(CALLER, "padding's result", padding(this.offset, rate)));
    if ((this.offset + bytes.length) % rate !== 0) {
      const expected = `reach the end of a block of ${rate} bytes`;
      throw spongeError(
        'RANGE',
        CALLER,
        `padding must ${expected}, got ${bytes.length} bytes after ${this.offset}`,
      );
    }
    this.absorb(bytes);
  }

  squeeze(output: Uint8Array): void {
    for (let i = 0; i < output.length; i++) {
      if (this.offset === this.scheme.rate) this.permute();
      output[i] = this.state[this.offset++];
    }
  }

  /** Bytes that two custom modes share exactly if they behave alike, in a new array that the caller zeroes. */
  serialize(): Bytes {
    const ids = [this.scheme.permute, this.scheme.padding].map((f) => cached(functionIds, f, () => nextId++));
    return join(CALLER, [this.state, [this.offset, ...ids].join()]);
  }

  wipe(): void {
    this.state.fill(0);
  }

  private permute(): void {
    const { permute } = this.scheme;
    const { length } = this.state;
    const next = checkBytes(CALLER, "permute's result", permute(new ByteArray(this.state)));
    if (next.length !== length) {
      throw spongeError('RANGE', CALLER, `permute must return ${length} bytes, got ${next.length}`);
    }
    this.state.set(next);
    this.offset = 0;
  }
}
