import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { followedBy, type Pieces } from '../bytes/pieces';
import { byteLengthOf, writeAt } from '../bytes/utf8';
import { claim, release, type Scratch, watched } from '../errors/recovery';
import type { Shape } from '../kernel/state';
import type { PlainEngine } from './engines/plain';
import { engineAfter, type PlainStart, type Start } from './start';

// One block for each rate, reused because a new one costs as much as hashing it.
const blocks: Uint8Array[] = [];
const scratch: Scratch = /* @__PURE__ */ watched({
  isDirty: false,
  scrub: () => blocks.forEach((block) => block.fill(0)),
});

/** A hash after one block: `key`, filled up with zeros, and each byte XORed with `pad`. */
export class KeyedStart implements Start<PlainEngine> {
  constructor(
    private readonly hash: PlainStart,
    private readonly key: Message,
    private readonly pad: number,
  ) {}

  get shape(): Shape {
    return this.hash.shape;
  }

  begin(): PlainEngine {
    return this.withBlock((block) => engineAfter(this.hash, [block]));
  }

  digest(pieces: Pieces, length: number): Bytes | undefined {
    return this.withBlock((block) => this.hash.digest(followedBy([block], pieces), length));
  }

  private withBlock<T>(use: (block: Uint8Array) => T): T {
    const { key, pad, shape } = this;
    claim(scratch);
    const block = (blocks[shape.rate] ??= new ByteArray(shape.rate));
    const size = writeAt(block, 0, key, byteLengthOf(key));
    for (let i = 0; i < size; i++) block[i] ^= pad;
    const result = use(block.fill(pad, size));
    block.fill(0);
    release(scratch);
    return result;
  }
}
