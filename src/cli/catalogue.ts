// The library's catalogue, as the command uses it.
import {
  catalogue,
  DEFAULT_BLOCK_SIZE,
  type Entry,
  type Settings as AnySettings,
} from '../core/algorithms/catalogue';
import { unframed } from '../core/sponge/operations';

/** What the command's options give an algorithm, besides a length. */
export interface Settings extends AnySettings {
  readonly key?: Uint8Array;
  readonly customization?: string;
  readonly functionName?: string;
}

/** One row of `keccak-sponge list`. */
export type Algorithm = Entry;

/** Every algorithm that the command offers. A file is streamed, so even a tuple hash takes unframed bytes here. */
export const ALGORITHMS: readonly Algorithm[] = catalogue().map((entry) => ({
  ...entry,
  start(settings, length) {
    const s = entry.start({ ...settings, blockSize: settings.blockSize ?? DEFAULT_BLOCK_SIZE }, length);
    return entry.isTuple ? unframed(entry.name, s) : s;
  },
}));
