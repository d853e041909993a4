import type { Bytes } from '../../core/bytes/arrays';
import type { CheckedInput } from '../../core/bytes/input';
import { sizeOf } from '../../core/bytes/pieces';
import { copyOf } from '../../core/bytes/utf8';
import { leftEncode } from '../../core/keccak/encoders';
import type { Hasher } from '../hasher';

/** What `createHash` needs of a {@link Hasher}. */
export interface Running {
  absorb(caller: string, message: CheckedInput): void;
  digest(caller: string, length: number, output?: Uint8Array): Bytes;
  copy(): Running;
}

/** TupleHash of all the input as one item, as the command has it. The size is hashed first, so the input must wait. */
export class OneItem implements Running {
  constructor(
    private readonly start: Hasher,
    private readonly pieces: Uint8Array[] = [],
  ) {}

  absorb(_caller: string, message: CheckedInput): void {
    this.pieces.push(copyOf(message));
  }

  digest(caller: string, length: number, output?: Uint8Array): Bytes {
    const hasher = this.start.copy();
    for (const piece of [leftEncode(8 * sizeOf(this.pieces)), ...this.pieces]) hasher.absorb(caller, piece);
    return hasher.digest(caller, length, output);
  }

  copy(): OneItem {
    return new OneItem(this.start, [...this.pieces]);
  }
}
