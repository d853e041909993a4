// What `#native` is in a Cloudflare Worker. A handler may not compile WebAssembly, but a script may import it as a file.
import scalar from './scalar.wasm';
import simd from './simd.wasm';

export { addon } from './no-addon';

/** The WebAssembly modules of the two kernels. */
export type CompiledModules = Readonly<Record<'scalar' | 'simd', WebAssembly.Module>>;

/** The modules that workerd has compiled from the `.wasm` files, which the build writes to dist/. */
export const compiled: CompiledModules = { scalar, simd };
