// What `#native` is in a browser or a bundle.
import type { Addon } from './core/backend/native/accelerator';
import type { CompiledModules } from './workerd';

/** There is none. */
export const addon: Addon | undefined = undefined;

/** Only a Cloudflare Worker gets its WebAssembly already compiled. */
export const compiled: CompiledModules | undefined = undefined;
