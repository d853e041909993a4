import crypto from 'node:crypto';
import { Transform, type TransformOptions } from 'node:stream';

const STREAM_OPTIONS: unique symbol = /* @__PURE__ */ Symbol('stream options');

interface Unstarted extends Transform {
  [STREAM_OPTIONS]?: TransformOptions | undefined;
}

/** A `Transform` that is set up when it is first used as one. That costs more than a short hash, and most never are. */
export const LazyTransform: new (options?: TransformOptions) => Transform = /* @__PURE__ */ lazyTransform();

function lazyTransform(): typeof LazyTransform {
  function Lazy(this: Unstarted, options?: TransformOptions): void {
    this[STREAM_OPTIONS] = options;
  }
  // The host's deprecated class lies on the way, for the sake of `instanceof`. Deno's is no stream until its first use.
  const hashes: unknown = crypto.Hash?.prototype;
  Lazy.prototype = Object.create(hashes instanceof Transform ? hashes : Transform.prototype) as object;
  // Every method of a stream starts by reading one of these.
  for (const name of ['_readableState', '_writableState']) {
    Object.defineProperty(Lazy.prototype, name, {
      get(this: Unstarted): unknown {
        if (!Object.hasOwn(this, STREAM_OPTIONS)) return undefined;
        Reflect.apply(Transform, this, [{ ...this[STREAM_OPTIONS], decodeStrings: false }]);
        return Reflect.get(this, name);
      },
      set(this: Unstarted, value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
      configurable: true,
    });
  }
  return Lazy as unknown as typeof LazyTransform;
}
