// What `#native` is in Node and Bun. Bundlers are led past it by the `module` condition. The `node-addons` condition would not
// do, since Turbopack and `@vercel/nft` do not know it, and would leave out the file that Node then asks for.
import type { Addon } from './core/backend/native/accelerator';
import { addonIn } from './core/backend/native/load';
import type { CompiledModules } from './workerd';

/** The addon that the build put in dist/native/. */
export const addon: Addon | undefined = /* @__PURE__ */ addonIn(nativeFolder);

/** Only a Cloudflare Worker gets its WebAssembly already compiled. */
export const compiled: CompiledModules | undefined = undefined;

// The path is right both from src/ and from dist/. `@vercel/nft` finds it in a `return` statement, but not in an arrow function.
function nativeFolder(): string {
  return `${import.meta.dirname}/../dist/native/`;
}
