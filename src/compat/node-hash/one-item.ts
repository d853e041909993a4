import type { Bytes, Message } from '../../bytes/input';
import { sizeOf } from '../../bytes/pieces';
import { copyOf } from '../../bytes/utf8';
import { leftEncode } from '../../encoding/encoders';
import type { Hasher } from '../../machine/hasher';

/** What `createHash` needs of a {@link Hasher}. */
export interface Running {
  absorb(caller: string, message: Message): void;
  digest(caller: string, length: number, output?: Uint8Array): Bytes;
  copy(): Running;
}

/** TupleHash of all the input as one item, as the command has it. The size is hashed first, so the input must wait. */
export class OneItem implements Running {
  constructor(
    private readonly start: Hasher,
    private readonly pieces: Uint8Array[] = [],
  ) {}

  absorb(_caller: string, message: Message): void {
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
