// An immutable value can be used twice, but a key stream or a nonce must serve only once.
import { spongeError } from '../core/bytes/errors';
import { zero } from '../core/bytes/secrets';
import type { KeccakMode } from '../core/sponge/modes/keccak';
import type { StrobeState } from './state';

const REUSE = 'must not repeat a nonce, got a value that';
const ADVICE = 'go on with the value that came back';

/** Records that `sendEnc` led from `state` to `next`. A repeat must reach the same state, which only the same data does. */
export function recordEncryption(state: StrobeState, next: StrobeState, ciphertext: Uint8Array): void {
  const use = (state.use ??= {});
  if (use.reached && !isSameState(use.reached, next.keccak)) {
    zero(ciphertext);
    next.wipe();
    throw spongeError('PHASE', 'sendEnc', `s ${REUSE} has encrypted other data: ${ADVICE}, or fork with ad`);
  }
  use.reached ??= next.keccak.copy();
  // The results of repeats share one record, or each of them could go on to encrypt other data.
  next.use = use.next ??= {};
}

/** Records that a generator has drawn. It may not repeat, since one nonce under two challenges reveals the key. */
export function recordDraw(caller: string, state: StrobeState): void {
  if (state.use) throw spongeError('PHASE', caller, `g ${REUSE} has drawn already: ${ADVICE}`);
  state.use = {};
}

function isSameState(a: KeccakMode, b: KeccakMode): boolean {
  return a.words.reduce((difference, word, i) => difference | (word ^ b.words[i]), a.offset ^ b.offset) === 0;
}
