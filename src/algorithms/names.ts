// What the command and `createHash` make of an algorithm's name.

/** The size of ParallelHash's leaves where a name alone chooses it. */
export const DEFAULT_BLOCK_SIZE = 8192;

/** The form in which names are compared: in any case, with any `-` or `_`, and with KangarooTwelve as KT128. */
export function plainName(name: string): string {
  const plain = name.toLowerCase().replace(/[-_]/g, '');
  return plain === 'k12' || plain === 'kangarootwelve' ? 'kt128' : plain;
}
