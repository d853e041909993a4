/** The base of the values that users hold. Logs show their `toJSON`, and deep equality compares their `equalityTag`. */
export abstract class OpaqueValue {
  abstract toJSON(): object;

  protected abstract equalityTag(): string;

  // Deep equality cannot see a private field, but it does compare this tag. A tag also keeps reactive frameworks from
  // wrapping the value in a proxy, through which private fields cannot be read.
  get [Symbol.toStringTag](): string | undefined {
    return this.equalityTag?.();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }
}
