// Each function equals `map` of its single form, and lets the SIMD kernel advance several states at once.
import type { Bytes, Input } from '../bytes/input';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { openForBytes } from './absorb';
import { checkOutputLeft, drain, finish } from './draft';
import {
  checkEach,
  checkInputs,
  draftsOf,
  feedTogether,
  keepingFrom,
  together,
  usingDrafts,
} from './together';
import type { Absorbing, Phase, Squeezing } from './types';
import { type Live, open, seal } from './value';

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
  return usingDrafts(draftsOf('absorbMany', opened), (drafts) => {
    keepingFrom('absorbMany', opened, messages, () => feedTogether('absorbMany', drafts, messages));
    return drafts.map(seal<'absorbing'>);
  });
}

/** Pads each sponge. */
export function padMany(sponges: readonly Absorbing[]): Squeezing[] {
  refuseExtraOptions('padMany', arguments, 1);
  return usingDrafts(draftsOf('padMany', openEach('padMany', sponges, 'absorbing')), (drafts) => {
    together(drafts, finish);
    return drafts.map(seal<'squeezing'>);
  });
}

/** Squeezes `length` bytes from each sponge. Returns the sponges that go on, and the outputs. */
export function squeezeMany(sponges: readonly Squeezing[], length: number): readonly [Squeezing[], Bytes[]] {
  refuseExtraArguments('squeezeMany', arguments, 2);
  const opened = openEach('squeezeMany', sponges, 'squeezing');
  const checked = checkLength('squeezeMany', length);
  for (const parts of opened) checkOutputLeft('squeezeMany', parts, checked);
  return usingDrafts(draftsOf('squeezeMany', opened), (drafts) => {
    const outputs = together(drafts, (draft, run) => drain('squeezeMany', draft, checked, run));
    return [drafts.map(seal<'squeezing'>), outputs];
  });
}

function openEach(caller: string, sponges: unknown, phase: Phase): Live[] {
  return checkEach(caller, 'sponges', sponges, (s, name) => open(caller, s, phase, name));
}
