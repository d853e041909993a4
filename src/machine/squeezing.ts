// The steps that end the input and give output. Their arguments are already checked.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { vanished } from '../bytes/sizes';
import { zeroingAfter } from '../bytes/zero';
import { MAX_TOTAL } from '../errors/numbers';
import { spongeError } from '../errors/sponge-error';
import { paddedWords } from '../kernel/dispatch';
import { replaceWords } from '../kernel/state';
import { absorb, absorbUncounted } from './absorbing';
import type { Runner } from './engines/engine';
import { copyBytes } from './engines/state-bytes';
import { observer } from './observer';
import { type Draft, type Parts, unsupported } from './parts';
import { linksOf } from './trailer';

/** Ends the input. */
export function pad(_caller: string, draft: Draft, run?: Runner): void {
  if (draft.trailer) for (const bytes of linksOf(draft.trailer)) absorbUncounted(draft, bytes);
  draft.engine.pad(draft.bits, draft.bitCount, run);
  draft.phase = 'squeezing';
  draft.position = draft.bits = draft.bitCount = 0;
  draft.trailer = undefined;
  observer?.ended(draft.engine);
}

/** Throws unless `length` more bytes can be squeezed. */
export function checkOutputLeft(
  caller: string,
  { params, position }: Parts,
  length: number,
  name = 'length',
): void {
  const left = (params.outputLength ?? MAX_TOTAL) - position;
  if (length > left) {
    throw spongeError(
      'RANGE',
      caller,
      `${name} must be at most the ${left} bytes of output left, got ${length}`,
    );
  }
}

/** A new array for the next `length` bytes of output, if there are so many. */
export function outputFor(caller: string, parts: Parts, length: number): Bytes {
  checkOutputLeft(caller, parts, length);
  return new ByteArray(length);
}

/** Fills `output`, which is no longer than the output that is left. */
export function squeeze(_caller: string, draft: Draft, output: Uint8Array, run?: Runner): void {
  draft.engine.squeeze(output, run);
  draft.position += output.length;
  observer?.gave(draft.engine, draft.params.name, output);
}

/** Pads if need be, and fills a caller's own `output`, which stays as it was if this throws. */
export function finishInto(caller: string, draft: Draft, output: Uint8Array): void {
  if (draft.engine.kind !== 'custom') return finish(caller, draft, output);
  // A user's permutation may throw halfway, or take the output away.
  zeroingAfter(new ByteArray(output.length), (copy) => {
    finish(caller, draft, copy);
    if (output.length !== copy.length) throw vanished(caller);
    output.set(copy);
  });
}

function finish(caller: string, draft: Draft, output: Uint8Array): void {
  if (draft.phase === 'absorbing') pad(caller, draft);
  checkOutputLeft(caller, draft, output.length);
  squeeze(caller, draft, output);
}

/** One call of a duplex object: pads `message` to a block with `suffix`, permutes, and fills `output` from that block. */
export function duplex(
  caller: string,
  draft: Draft,
  [message, suffix, output]: readonly [Message, number, Uint8Array],
): void {
  const { engine } = draft;
  if (engine.kind !== 'plain') throw unsupported(caller, 'a duplex object', draft, 'd');
  absorb(caller, draft, message);
  replaceWords(engine, paddedWords(engine, suffix));
  engine.offset = 0;
  copyBytes(engine, 0, output);
  observer?.ended(engine);
  observer?.gave(engine, draft.params.name, output);
}
