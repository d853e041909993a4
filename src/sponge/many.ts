// Each function equals `map` of its single form, and lets the SIMD kernel advance several states at once.
import type { Bytes, Input } from '../bytes/input';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { openForBytes } from './absorb';
import { drain, feed, finish } from './draft';
import { batchable, checkEach, checkInputs, together } from './together';
import type { Absorbing, Phase, Squeezing } from './types';
import { draftOf, type Live, open, seal } from './value';

/** Absorbs `inputs[i]` into `sponges[i]`, for any mix of lengths and algorithms. */
export function absorbMany(sponges: readonly Absorbing[], inputs: readonly Input[]): Absorbing[] {
  refuseExtraOptions('absorbMany', arguments, 2);
  const drafts = checkEach('absorbMany', 'sponges', sponges, (s, name) =>
    draftOf(openForBytes('absorbMany', s, name)),
  );
  const messages = checkInputs('absorbMany', inputs);
  if (messages.length !== drafts.length) {
    const problem = `inputs must have one element for each of the ${drafts.length} sponges, got ${messages.length}`;
    throw spongeError('RANGE', 'absorbMany', problem);
  }
  together(drafts, (draft, run, index) => feed('absorbMany', draft, batchable(messages[index]), run));
  return drafts.map(seal<'absorbing'>);
}

/** Pads each sponge. */
export function padMany(sponges: readonly Absorbing[]): Squeezing[] {
  refuseExtraOptions('padMany', arguments, 1);
  const drafts = draftsOf('padMany', sponges, 'absorbing');
  together(drafts, finish);
  return drafts.map(seal<'squeezing'>);
}

/** Squeezes `length` bytes from each sponge. Returns the sponges that go on, and the outputs. */
export function squeezeMany(sponges: readonly Squeezing[], length: number): readonly [Squeezing[], Bytes[]] {
  refuseExtraArguments('squeezeMany', arguments, 2);
  const drafts = draftsOf('squeezeMany', sponges, 'squeezing');
  const checked = checkLength('squeezeMany', length);
  const outputs = together(drafts, (draft, run) => drain('squeezeMany', draft, checked, run));
  return [drafts.map(seal<'squeezing'>), outputs];
}

function draftsOf(caller: string, sponges: unknown, phase: Phase): Live[] {
  return checkEach(caller, 'sponges', sponges, (s, name) => draftOf(open(caller, s, phase, name)));
}
