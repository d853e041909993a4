import { type BytesLike, checkBytes } from '../bytes/input';
import { refuseExtraOptions } from '../errors/options';
import { wrongType } from '../errors/sponge-error';
import { type Parts, stepped } from '../machine/parts';
import { restore, statesOf } from '../machine/states';
import type { Phase, Phases } from '../sponge/types';
import { open, seal, wrongPhase } from '../sponge/value';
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
  checkStates(saved, template);
  if (saved.phase !== phase) throw wrongPhase('importState', 'the saved state', phase, saved.phase);
  return seal<P>(stepped('importState', template, restore, saved));
}

function checkStates({ states, phase, position }: Saved, { engine, params }: Parts): void {
  const size = params.width / 8;
  const needed = statesOf(engine, phase).length * size;
  if (states.length !== needed) throw notSaved(`${states.length} bytes of state where ${needed} belong`);
  if (engine.kind !== 'tree' || phase !== 'absorbing') return;
  const { headSize, leafSize } = engine.scheme;
  // Whole leaves skip the second state and partial ones use it, so unless it is zero, how input is cut would matter.
  if (
    Math.max(0, position - headSize) % leafSize === 0 &&
    states.some((byte, at) => at >= size && byte !== 0)
  ) {
    throw notSaved('a state for a leaf that has not begun');
  }
}

function checkProgress({ phase, position, bits, bitCount, trailer }: Saved, template: Parts): void {
  const { name, outputLength = Infinity } = template.params;
  if ((phase === 'duplexing') !== (template.phase === 'duplexing'))
    throw notSaved(`${name} that is ${phase}`);
  const mostBits = phase === 'absorbing' && template.grain === 'bits' ? 7 : 0;
  if (bitCount > mostBits || bits >> bitCount !== 0) throw notSaved('a partial byte that cannot be there');
  if (phase !== 'absorbing' && trailer.length > 0) throw notSaved(`a trailer in a value that is ${phase}`);
  if (phase === 'squeezing' && position > outputLength)
    throw notSaved('a position past the end of the output');
}
