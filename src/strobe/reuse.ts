// An immutable value can be used twice, but a key stream or a nonce must serve only once.
import { zero } from '../bytes/zero';
import { spongeError } from '../errors/sponge-error';
import type { StrobeParts, Use } from '../machine/strobe';

/** Notes that `sendEnc` led from `parts` to `next`. A repeat must reach the same state, which only the same data does. */
export function noteEncryption(parts: StrobeParts, next: StrobeParts, ciphertext: Uint8Array): void {
  const use = (parts.use ??= {});
  if (use.reached && !isSameState(use.reached, next.engine)) {
    zero(ciphertext);
    (next.engine as NonNullable<Use['reached']>).wipe();
    throw usedTwice('sendEnc', 's', 'has encrypted other data', ', or fork with ad');
  }
  use.reached ??= next.engine.clone();
  // The results of repeats share one record, or each of them could go on to encrypt other data.
  next.use = use.next ??= {};
}

/** Notes that a generator has drawn. A repeat could meet another challenge. */
export function noteDraw(parts: StrobeParts): void {
  if (parts.use) throw usedTwice('random', 'g', 'has drawn already');
  parts.use = {};
}

function isSameState(a: StrobeParts['engine'], b: StrobeParts['engine']): boolean {
  return a.words.reduce((difference, word, i) => difference | (word ^ b.words[i]), a.offset ^ b.offset) === 0;
}

function usedTwice(caller: string, name: string, past: string, choice = ''): Error {
  const advice = `go on with the value that came back${choice}`;
  return spongeError('PHASE', caller, `${name} must not repeat a nonce, got a value that ${past}: ${advice}`);
}
