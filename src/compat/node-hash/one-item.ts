import type { CheckedInput } from '../../core/bytes/input';
import { sizeOf } from '../../core/bytes/pieces';
import { copyOf } from '../../core/bytes/utf8';
import { unframed } from '../../core/sponge/operations';
import { type Absorbing, type Bytes, leftEncode } from '../../index';
import { BufferedSponge } from '../common/buffered-sponge';

/** TupleHash of all the input as one item, as the command has it. The size is hashed first, so all the input must wait. */
export class OneItem extends BufferedSponge {
  constructor(
    sponge: Absorbing,
    private readonly pieces: Uint8Array[] = [],
  ) {
    super(unframed('createHash', sponge));
  }

  override absorb(message: CheckedInput): void {
    this.pieces.push(copyOf(message));
  }

  override digest(length: number, output?: Uint8Array): Bytes {
    const state = super.copy();
    for (const piece of [leftEncode(8 * sizeOf(this.pieces)), ...this.pieces]) state.absorb(piece);
    return state.digest(length, output);
  }

  override copy(): OneItem {
    return new OneItem(this.sponge as Absorbing, [...this.pieces]);
  }
}
