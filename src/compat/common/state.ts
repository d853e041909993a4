// A stand-in keeps its state in an ordinary property, `hashState`. A private field would fail behind a proxy, such as
// Vue's, and would be missing from a copy, such as lodash's. These functions make that property safe to copy and to log.

/**
 * Gives a deep copy of an object of `prototype` a `hashState` of its own. It needs one, since a stand-in wipes each
 * sponge that it replaces. The class must declare `hashState` as a field, so that its own assignments skip this setter.
 */
export function copyStateWhenCloned(prototype: object): void {
  Object.defineProperty(prototype, 'hashState', {
    set(this: object, state: { copy(): unknown } | undefined) {
      const value = state?.copy();
      Object.defineProperty(this, 'hashState', {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  });
}

/** Makes logs, snapshots and JSON show the objects of `prototype` without the properties `keys`. */
export function hideFromLogs(prototype: object, ...keys: string[]): void {
  function withoutKeys(this: object): object {
    // Node and jest call this again on its own result.
    if (!Object.hasOwn(this, keys[0])) return this;
    const shown = Object.entries(this).filter(([key]) => !keys.includes(key));
    return Object.assign(Object.create(Object.getPrototypeOf(this)) as object, Object.fromEntries(shown));
  }
  // These are not declared as methods, so that the types of a user's subclass need not agree with them.
  for (const name of ['toJSON', Symbol.for('nodejs.util.inspect.custom')]) {
    Object.defineProperty(prototype, name, { value: withoutKeys, writable: true, configurable: true });
  }
}
