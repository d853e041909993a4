// What `#native` is in a browser or a bundle.
import type { Addon } from './core/backend/native/accelerator';

/** There is none. */
export const addon: Addon | undefined = undefined;
