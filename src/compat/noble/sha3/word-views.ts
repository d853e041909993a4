import { STATE_SIZE } from '../../../core/backend/kernel';
import { ByteArray } from '../../../core/bytes/arrays';
import { cached } from '../../../core/cache';

type Words = Uint32Array | Int32Array;

/**
 * Gives `prototype` noble's views of `state` as words. They follow `state`, even in a deep copy, and cost nothing
 * until a subclass reads one. Where a subclass replaces one, `state` follows that.
 */
export function defineWordViews(prototype: object): void {
  const views = { state32: Uint32Array, stateI32Src: Uint32Array, stateI32: Int32Array };
  for (const [name, View] of Object.entries(views)) {
    const made = new WeakMap<Uint8Array, Words>();
    Object.defineProperty(prototype, name, {
      get(this: { state?: Uint8Array }) {
        const { state } = this;
        return (
          state &&
          cached(made, state, () => new View(state.buffer as ArrayBuffer, state.byteOffset, STATE_SIZE / 4))
        );
      },
      set(this: { state?: Uint8Array }, { buffer, byteOffset }: Words) {
        if (this.state?.buffer === buffer && this.state.byteOffset === byteOffset) return;
        this.state = new ByteArray(buffer, byteOffset, STATE_SIZE);
      },
      configurable: true,
    });
  }
}
