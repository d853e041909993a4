// What `#native` is in a Cloudflare Worker. A handler may not compile WebAssembly, but a script may import it as a file.
import scalar from './scalar.wasm';
import simd from './simd.wasm';

export { addon } from './no-addon';

/** Both kernels, from a host that has compiled them. */
export type CompiledModules = Readonly<Record<'scalar' | 'simd', WebAssembly.Module>>;

/** The build writes these two files beside this one. */
export const compiled: CompiledModules = { scalar, simd };
