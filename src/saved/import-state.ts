import { ByteArray, type BytesLike, checkBytes } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { refuseExtraOptions } from '../errors/options';
import { wrongType } from '../errors/sponge-error';
import { addBytes } from '../sponge/state-bytes';
import { trailerOf } from '../sponge/trailer';
import type { Phase, Phases } from '../sponge/types';
import { type Live, open, stepped, wrongPhase } from '../sponge/value';
import { seek, statesOf } from './engines';
import { decode, notSaved, type Saved } from './format';
import { templateFor } from './templates';

/**
 * Restores what `exportState` saved. Damaged, cut or trailing bytes throw `ERR_SPONGE_FORMAT`, and a state in
 * another phase than `phase` throws `ERR_SPONGE_PHASE`.
 *
 * The checksum finds accidents, and is no MAC. Whoever writes the bytes chooses the algorithm and the key, so
 * authenticate a state that comes from outside.
 */
export function importState<P extends Phase>(bytes: BytesLike, phase: P): Phases[P] {
  refuseExtraOptions('importState', arguments, 2);
  const source = checkBytes('importState', 'bytes', bytes);
  if (phase !== 'absorbing' && phase !== 'squeezing' && phase !== 'duplexing') {
    throw wrongType('importState', 'phase', '"absorbing", "squeezing" or "duplexing"', phase);
  }
  const saved = decode(source);
  const template = open('importState', templateFor(saved.params));
  checkProgress(saved, template);
  return stepped<P>(template, (draft) => {
    restore(draft, saved);
    if (draft.phase !== phase) throw wrongPhase('importState', 'the saved state', phase, draft.phase);
    draft.trailer = trailerOf(new ByteArray(saved.trailer));
  });
}

function restore(draft: Live, saved: Saved): void {
  const { phase, position, bits, bitCount } = saved;
  Object.assign(draft, { phase, position, bits, bitCount });
  const size = draft.params.width / 8;
  const states = statesOf(draft);
  if (saved.states.length !== states.length * size) {
    throw notSaved(`${saved.states.length} bytes of state where ${states.length * size} belong`);
  }
  states.forEach((state, index) => {
    state.words.fill(0);
    addBytes(state, 0, sliceOf(saved.states, index * size, size));
  });
  seek(draft);
}

function checkProgress({ phase, position, bits, bitCount, trailer }: Saved, template: Live): void {
  const { name, outputLength = Infinity } = template.params;
  if ((phase === 'duplexing') !== (template.phase === 'duplexing'))
    throw notSaved(`${name} that is ${phase}`);
  const mostBits = phase === 'absorbing' && template.grain === 'bits' ? 7 : 0;
  if (bitCount > mostBits || bits >> bitCount !== 0) throw notSaved('a partial byte that cannot be there');
  if (phase !== 'absorbing' && trailer.length > 0) throw notSaved(`a trailer in a value that is ${phase}`);
  if (phase === 'squeezing' && position > outputLength)
    throw notSaved('a position past the end of the output');
}
