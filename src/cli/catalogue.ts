// The library's catalogue, as the command uses it.
import { catalogue, type Entry, type Settings as AnySettings } from '../algorithms/catalogue';
import { DEFAULT_BLOCK_SIZE } from '../algorithms/names';
import { unframed } from '../sponge/modifiers';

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
