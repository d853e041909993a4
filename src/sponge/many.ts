// Each function equals `map` of its single form, and lets the SIMD kernel advance several states at once.
import { checkEach, checkInputs } from '../bytes/arrays';
import type { Bytes, Input } from '../bytes/input';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { absorbEach, padEach, squeezeEach, usingDrafts } from '../machine/batch';
import type { Parts } from '../machine/parts';
import { checkOutputLeft } from '../machine/squeezing';
import type { Absorbing, Phase, Squeezing } from './types';
import { open, openForBytes, seal } from './value';

/** Absorbs `inputs[i]` into `sponges[i]`, for any mix of lengths and algorithms. */
export function absorbMany(sponges: readonly Absorbing[], inputs: readonly Input[]): Absorbing[] {
  refuseExtraOptions('absorbMany', arguments, 2);
  const opened = checkEach('absorbMany', 'sponges', sponges, (s, name) =>
    openForBytes('absorbMany', s, name),
  );
  const messages = checkInputs('absorbMany', inputs);
  if (messages.length !== opened.length) {
    const problem = `inputs must have one element for each of the ${opened.length} sponges, got ${messages.length}`;
    throw spongeError('RANGE', 'absorbMany', problem);
  }
  return usingDrafts('absorbMany', opened, (drafts) => {
    absorbEach('absorbMany', drafts, messages);
    return drafts.map(seal<'absorbing'>);
  });
}

/** Pads each sponge. */
export function padMany(sponges: readonly Absorbing[]): Squeezing[] {
  refuseExtraOptions('padMany', arguments, 1);
  return usingDrafts('padMany', openEach('padMany', sponges, 'absorbing'), (drafts) => {
    padEach('padMany', drafts);
    return drafts.map(seal<'squeezing'>);
  });
}

/** Squeezes `length` bytes from each sponge. Returns the sponges that go on, and the outputs. */
export function squeezeMany(sponges: readonly Squeezing[], length: number): readonly [Squeezing[], Bytes[]] {
  refuseExtraArguments('squeezeMany', arguments, 2);
  const opened = openEach('squeezeMany', sponges, 'squeezing');
  const checked = checkLength('squeezeMany', length);
  for (const parts of opened) checkOutputLeft('squeezeMany', parts, checked);
  return usingDrafts('squeezeMany', opened, (drafts) => {
    const outputs = squeezeEach('squeezeMany', drafts, checked);
    return [drafts.map(seal<'squeezing'>), outputs];
  });
}

function openEach(caller: string, sponges: unknown, phase: Phase): Parts[] {
  return checkEach(caller, 'sponges', sponges, (s, name) => open(caller, s, phase, name));
}
