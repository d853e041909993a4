// What `#native` is in a browser or a bundle.
import type { Addon } from './core/backend/native/accelerator';
import type { CompiledModules } from './workerd';

/** There is none. */
export const addon: Addon | undefined = undefined;

/** The library compiles its WebAssembly itself. */
export const compiled: CompiledModules | undefined = undefined;
