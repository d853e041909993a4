/** The key of a stand-in's state. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol('state');

/**
 * An object that changes in place, as the originals' do. Private fields would fail behind a proxy, such as Vue's, and
 * be missing from a copy, such as lodash's. So the state is an own property, which logs and snapshots leave out.
 */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Its members are those of its prototype.
export abstract class Holder {
  // These are not declared as methods, so that the types of a user's subclass need not agree with them.
  static {
    for (const key of ['toJSON', Symbol.for('nodejs.util.inspect.custom')]) {
      Object.defineProperty(this.prototype, key, { value: withoutState, writable: true, configurable: true });
    }
    // A subclass defines its state as a field, which is no assignment. So this runs just when an object is copied
    // property by property, and gives the copy a state that the original will not change.
    Object.defineProperty(this.prototype, STATE, {
      set(this: object, state: { copy(): unknown } | undefined) {
        const value = state?.copy();
        Object.defineProperty(this, STATE, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}

function withoutState(this: object): object {
  if (!Object.hasOwn(this, STATE)) return this;
  const shown = Object.create(Object.getPrototypeOf(this) as object) as object;
  return Object.assign(shown, Object.fromEntries(Object.entries(this)));
}
