// `absorb`, `pad` and `squeeze` as `stepped` would do them, with less work for one plain state and short data.
import type { Message } from '../bytes/input';
import { paddedWords } from '../kernel/dispatch';
import { absorb } from './absorbing';
import { PlainEngine } from './engines/plain';
import { addBytes, copyBytes } from './engines/state-bytes';
import { observer } from './observer';
import { type Draft, freshDraft, fusibleState, type Parts, stepped } from './parts';
import { pad, squeeze } from './squeezing';

/** The draft that has also taken `message`. Bytes that stay inside a block need no step that can throw. */
export function absorbed(caller: string, parts: Parts, message: Message): Draft {
  const state = fusibleState(parts);
  if (
    state === undefined ||
    typeof message === 'string' ||
    state.offset + message.length >= state.shape.rate
  ) {
    return stepped(caller, parts, absorb, message);
  }
  const engine = new PlainEngine(state.shape, state.words.slice(), state.offset + message.length);
  addBytes(engine, state.offset, message);
  return movedOn(parts, engine, message.length);
}

/** The padded draft. With nothing waiting, a state goes straight to its padded words, with no copy first. */
export function padded(caller: string, parts: Parts): Draft {
  const state = parts.trailer ? undefined : fusibleState(parts);
  if (state === undefined) return stepped(caller, parts, pad, undefined);
  const engine = new PlainEngine(state.shape, paddedWords(state, state.shape.suffix));
  return freshDraft(parts.params, engine, parts.grain, 'squeezing');
}

/** The draft that has filled `output`, which is new, and no longer than the output that is left. */
export function squeezed(caller: string, parts: Parts, output: Uint8Array): Draft {
  const state = parts.engine;
  if (state.kind !== 'plain' || state.offset + output.length > state.shape.rate || observer) {
    return stepped(caller, parts, squeeze, output);
  }
  copyBytes(state, state.offset, output);
  const engine = new PlainEngine(state.shape, state.words.slice(), state.offset + output.length);
  return movedOn(parts, engine, output.length);
}

function movedOn({ phase, params, position, grain, trailer }: Parts, engine: PlainEngine, by: number): Draft {
  return { phase, params, position: position + by, engine, grain, bits: 0, bitCount: 0, trailer };
}
