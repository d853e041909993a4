// What `#native` is in a Cloudflare Worker. A handler may not compile WebAssembly, but a script may import it as a file.
import type { CompiledModules } from './core/backend/wasm/kernel';
import scalar from './scalar.wasm';
import simd from './simd.wasm';

export { addon } from './no-addon';

/** The build writes these two files beside this one. */
export const compiled: CompiledModules | undefined = { scalar, simd };
