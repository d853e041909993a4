/** Has logs, snapshots and JSON show the objects of `prototype` without their property `key`. */
export function hideFromLogs(prototype: object, key: string): void {
  function withoutKey(this: object): object {
    if (!Object.hasOwn(this, key)) return this;
    const shown = Object.create(Object.getPrototypeOf(this) as object) as object;
    return Object.assign(shown, Object.fromEntries(Object.entries(this).filter(([name]) => name !== key)));
  }
  // These are not declared as methods, so that the types of a user's subclass need not agree with them.
  for (const name of ['toJSON', Symbol.for('nodejs.util.inspect.custom')]) {
    Object.defineProperty(prototype, name, { value: withoutKey, writable: true, configurable: true });
  }
}
