// The steps that change how a sponge ends or what it takes, and leave its state as it is.
import type { Message } from '../bytes/input';
import { observer } from './observer';
import { paramsEndingAt } from './params';
import type { Draft, Grain } from './parts';
import { trailerBefore } from './trailer';

/** Has `pad` absorb a copy of `message` first. */
export function addTrailer(_caller: string, draft: Draft, message: Message): void {
  draft.trailer = trailerBefore(draft.trailer, message);
  observer?.trailed(draft.engine, message);
}

/** Ends the output after `length` bytes. */
export function setOutputLength(_caller: string, draft: Draft, length: number): void {
  draft.params = paramsEndingAt(draft.params, length);
}

/** Has the sponge take input as fine as `grain`. */
export function setGrain(_caller: string, draft: Draft, grain: Grain): void {
  draft.grain = grain;
}
