/** The most bytes that are hashed between two turns of the event loop: about two milliseconds of work. */
export const PIECE = 1 << 20;

// What a chunk counts for, however short, so that a source of empty chunks does not starve the event loop.
const CHUNK_COST = 512;

/** Returns a function that counts the bytes of work done, and says when the event loop is due a turn. */
export function pacer(): (bytes: number) => boolean {
  let sinceTurn = 0;
  return (bytes) => {
    sinceTurn += bytes + CHUNK_COST;
    if (sinceTurn < PIECE) return false;
    sinceTurn = 0;
    return true;
  };
}
