// An immutable value can be used twice, but a key stream or a nonce must serve only once.
import { zero } from '../bytes/zero';
import { spongeError } from '../errors/sponge-error';
import { wipeValue } from '../machine/parts';
import type { StrobeParts } from '../machine/strobe';

const REUSE = 'must not repeat a nonce, got a value that';
const ADVICE = 'go on with the value that came back';

/** Notes that `sendEnc` led from `parts` to `next`. A repeat must reach the same state, which only the same data does. */
export function noteEncryption(parts: StrobeParts, next: StrobeParts, ciphertext: Uint8Array): void {
  const use = (parts.use ??= {});
  if (use.reached && !isSameState(use.reached, next.engine)) {
    zero(ciphertext);
    wipeValue(next);
    throw spongeError('PHASE', 'sendEnc', `s ${REUSE} has encrypted other data: ${ADVICE}, or fork with ad`);
  }
  use.reached ??= next.engine.clone();
  // The results of repeats share one record, or each of them could go on to encrypt other data.
  next.use = use.next ??= {};
}

/** Notes that a generator has drawn. It may not repeat, since one nonce under two challenges reveals the key. */
export function noteDraw(parts: StrobeParts): void {
  if (parts.use) throw spongeError('PHASE', 'random', `g ${REUSE} has drawn already: ${ADVICE}`);
  parts.use = {};
}

function isSameState(a: StrobeParts['engine'], b: StrobeParts['engine']): boolean {
  return a.words.reduce((difference, word, i) => difference | (word ^ b.words[i]), a.offset ^ b.offset) === 0;
}
