// What `#native` is in a browser or a bundle.
import type { Addon } from './addon/offer';

/** There is none. */
export const addon: Addon | undefined = undefined;
