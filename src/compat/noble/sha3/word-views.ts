import { remembered } from '../../../cache/remembered';

/**
 * Gives `prototype` noble's views of `state` as words. They follow `state`, even in a deep copy, and cost nothing
 * until a subclass reads one.
 */
export function defineWordViews(prototype: object): void {
  const views = { state32: Uint32Array, stateI32Src: Uint32Array, stateI32: Int32Array };
  for (const [name, Words] of Object.entries(views)) {
    const made = new WeakMap<Uint8Array, Uint32Array | Int32Array>();
    Object.defineProperty(prototype, name, {
      get(this: { state?: Uint8Array }) {
        const { state } = this;
        return (
          state && remembered(made, state, () => new Words(state.buffer as ArrayBuffer, state.byteOffset, 50))
        );
      },
      // A subclass that replaces `state` replaces its views too, which the getter does by itself.
      set() {},
      configurable: true,
    });
  }
}
