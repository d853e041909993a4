// Many sponges at once. Each function equals `map` of its single form, but queues the permutations, so that a SIMD kernel
// can run several at a time.
import { runTasks, type Task } from '../backend/tasks';
import { ByteArray, type Bytes } from '../bytes/arrays';
import { spongeError } from '../bytes/errors';
import type { CheckedInput, Input } from '../bytes/input';
import { checkEach, checkInputs } from '../bytes/lists';
import { checkLength } from '../bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../bytes/options';
import { zero } from '../bytes/secrets';
import { guardSizes } from '../bytes/sizes';
import { copyOf, TEXT_CHUNK } from '../bytes/utf8';
import type { Immutable } from './modes/mode';
import { observer } from './observer';
import { checkOutputLeft } from './operations';
import { absorbMessage, padMessage, type SpongeState, squeezeOutput } from './state';
import type { Absorbing, Phase, Squeezing } from './types';
import { checkNotWiped, unwrap, unwrapForBytes, wrap } from './value';

/** Absorbs `inputs[i]` into `sponges[i]`, for any mix of lengths and algorithms. */
export function absorbMany(sponges: readonly Absorbing[], inputs: readonly Input[]): Absorbing[] {
  refuseExtraOptions('absorbMany', arguments, 2);
  const states = checkEach('absorbMany', 'sponges', sponges, (s, name) =>
    unwrapForBytes('absorbMany', s, name),
  );
  const messages = checkInputs('absorbMany', inputs);
  if (messages.length !== states.length) {
    const problem = `inputs must have one element for each of the ${states.length} sponges, got ${messages.length}`;
    throw spongeError('RANGE', 'absorbMany', problem);
  }
  const absorbed = changedCopies('absorbMany', states, (copies) =>
    absorbEach('absorbMany', copies, messages),
  );
  return absorbed.map(wrap<'absorbing'>);
}

/** Pads each sponge. */
export function padMany(sponges: readonly Absorbing[]): Squeezing[] {
  refuseExtraOptions('padMany', arguments, 1);
  return changedCopies('padMany', unwrapEach('padMany', sponges, 'absorbing'), padEach).map(
    wrap<'squeezing'>,
  );
}

/** Squeezes `length` bytes from each sponge. Returns the sponges that go on, and the outputs. */
export function squeezeMany(sponges: readonly Squeezing[], length: number): readonly [Squeezing[], Bytes[]] {
  refuseExtraArguments('squeezeMany', arguments, 2);
  const states = unwrapEach('squeezeMany', sponges, 'squeezing');
  const size = checkLength('squeezeMany', length);
  for (const state of states) checkOutputLeft('squeezeMany', state, size);
  const outputs = states.map(() => new ByteArray(size));
  const squeezed = changedCopies('squeezeMany', states, (copies) => squeezeEach(copies, outputs));
  return [squeezed.map(wrap<'squeezing'>), outputs];
}

/** Returns copies of `states` that `change` has changed. If `change` throws, the copies are wiped. */
export function changedCopies(
  caller: string,
  states: readonly Immutable<SpongeState>[],
  change: (copies: SpongeState[]) => void,
): SpongeState[] {
  // User code, such as a getter in one of the arrays, may have wiped a sponge since it was checked.
  for (const state of states) checkNotWiped(caller, state, 'each sponge');
  const copies = states.map((state) => state.copy());
  try {
    change(copies);
  } catch (error) {
    for (const copy of copies) copy.wipe();
    throw error;
  }
  return copies;
}

/** Absorbs `messages[i]` into `states[i]`. */
export function absorbEach(
  caller: string,
  states: readonly SpongeState[],
  messages: readonly CheckedInput[],
): void {
  const encoded: Uint8Array[] = [];
  const absorbOne = (state: SpongeState, index: number, queue?: Task[]): void => {
    let message = messages[index];
    // Only bytes can wait in the queue. Long text is not copied whole, and so is absorbed at once.
    if (typeof message === 'string' && message.length <= TEXT_CHUNK)
      encoded.push((message = copyOf(message)));
    absorbMessage(caller, state, message, queue);
  };
  try {
    guardFromCustom(caller, states, messages, () => stepTogether(states, absorbOne));
  } finally {
    encoded.forEach(zero);
  }
}

/** Pads each state. */
export function padEach(states: readonly SpongeState[]): void {
  stepTogether(states, (state, _, queue) => padMessage(state, queue));
}

/** Fills `outputs[i]` from `states[i]`. */
export function squeezeEach(states: readonly SpongeState[], outputs: readonly Uint8Array[]): void {
  stepTogether(states, (state, index, queue) => squeezeOutput(state, outputs[index], queue));
}

/** Calls `run`, and throws if a custom permutation of one of `states` resizes one of `messages` meanwhile. */
export function guardFromCustom(
  caller: string,
  states: readonly Immutable<SpongeState>[],
  messages: readonly CheckedInput[],
  run: () => void,
): void {
  if (states.some(({ mode }) => mode.kind === 'custom')) guardSizes(caller, messages, run);
  else run();
}

/** Calls `step` on each state, and then runs all the tasks that those calls have queued. */
function stepTogether(
  states: readonly SpongeState[],
  step: (state: SpongeState, index: number, queue?: Task[]) => void,
): void {
  const queue: Task[] = [];
  // An observer reads each output at once, so then nothing may wait.
  states.forEach((state, index) => step(state, index, observer ? undefined : queue));
  runTasks(queue);
}

function unwrapEach(caller: string, sponges: unknown, phase: Phase): Immutable<SpongeState>[] {
  return checkEach(caller, 'sponges', sponges, (s, name) => unwrap(caller, s, phase, name));
}
