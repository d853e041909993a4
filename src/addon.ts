// What `#native` is in Node and Bun. Bundlers are led past it by the `module` condition. The `node-addons` condition would not
// do, since Turbopack and `@vercel/nft` do not know it, and would leave out the file that Node then asks for.
import type { Addon } from './core/backend/native/accelerator';
import { addonIn } from './core/backend/native/load';

/** The addon that the build put in dist/native/. The path is right both from src/ and from dist/. */
export const addon: Addon | undefined = /* @__PURE__ */ addonIn(() => {
  // Tools that trace an app's files find the folder only in a statement of its own.
  return `${import.meta.dirname}/../dist/native/`;
});
