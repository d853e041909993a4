// What `#native` is in Node and Bun.
import { type Addon, addonIn } from './addon/offer';

/** The addon that the build put in dist/native/. The path is right both from src/ and from dist/. */
export const addon: Addon | undefined = /* @__PURE__ */ addonIn(() => {
  // Tools that trace an app's files find the folder only in a statement of its own.
  return `${import.meta.dirname}/../dist/native/`;
});
