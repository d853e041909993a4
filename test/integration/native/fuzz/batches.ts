// Random batches of sound jobs, laid out at any alignment, and against both ends of the memory.
import * as K from '../../../../src/core/backend/kernel';
import type { Steps } from './expected';
import { between, oneIn, pick, randomLength, randomRate } from './random';
import type { Job } from './table';

/** Hands out the parts of a memory from its end down, and one from its start. */
type Place = (length: number) => number;

function placesIn(size: number): Place {
  let end = size;
  let isStartFree = true;
  return (length) => {
    if (isStartFree && length <= K.JOBS && oneIn(4)) {
      isStartFree = false;
      return 0;
    }
    const address = end - length;
    end = address - between(0, 3);
    return address;
  };
}

/** Places each length, in a random rotation, so that any may be the one at the end of the memory. */
function placeAll(place: Place, lengths: number[]): number[] {
  const addresses: number[] = [];
  const first = between(0, lengths.length - 1);
  for (let i = first; i < first + lengths.length; i++)
    addresses[i % lengths.length] = place(lengths[i % lengths.length]);
  return addresses;
}

function randomSteps(rate: number, most: number): Steps {
  const suffix = pick(K.NO_PADDING, 6, between(0, 255));
  return { rate, offset: pick(0, between(0, rate - 1)), suffix, outputLength: randomLength(rate, most) };
}

function independentJob(place: Place, rate: number, most: number, mayOnlySqueeze: boolean): Job {
  const steps = randomSteps(rate, most);
  const inputLength = randomLength(rate, most);
  const lengths = [K.STATE_SIZE, K.STATE_SIZE, Math.max(inputLength, steps.outputLength), steps.outputLength];
  const [state, save, room, output] = placeAll(place, lengths);
  const overlays = oneIn(3);
  const input = overlays ? room : room + lengths[2] - inputLength;
  const job = {
    ...steps,
    state,
    save: pick(0, state, save),
    input,
    inputLength,
    output: overlays ? input : output,
  };
  return mayOnlySqueeze && oneIn(10) ? { ...job, offset: rate, inputLength: 0, suffix: K.NO_PADDING } : job;
}

/** Jobs that can run in lockstep. Sometimes one differs in a single field, and so must not. */
function alikeJobs(place: Place, count: number, rate: number, most: number, sharesInput: boolean): Job[] {
  const steps = randomSteps(rate, most);
  const inputLength = randomLength(rate, most);
  const [state, shared] = placeAll(place, [K.STATE_SIZE, sharesInput ? inputLength : 0]);
  const jobs = Array.from({ length: count }, (): Job => {
    const [input, output] = placeAll(place, [inputLength, steps.outputLength]);
    return { ...steps, state, save: 0, input: sharesInput ? shared : input, inputLength, output };
  });
  if (oneIn(2)) return jobs;
  const odd = between(0, count - 1);
  const change = pick<Partial<Job>>(
    { state: place(K.STATE_SIZE) },
    { save: place(K.STATE_SIZE) },
    { input: place(inputLength) },
    { rate: between(steps.offset + 1, K.STATE_SIZE) },
    { offset: between(0, rate - 1) },
    { inputLength: between(0, inputLength) },
    { outputLength: between(0, steps.outputLength) },
    { suffix: pick(K.NO_PADDING, 0xff) },
  );
  return jobs.map((job, index) => (index === odd ? { ...job, ...change } : job));
}

/** `count` jobs for a memory of `size` bytes. `hasFirst` is whether each is to absorb something before its own input. */
export function randomBatch(
  size: number,
  count: number,
  rate: number,
  isAlike: boolean,
  hasFirst: boolean,
): Job[] {
  const place = placesIn(size);
  const most = Math.floor((size - K.DATA) / (count + 2) / 2) - K.STATE_SIZE - 8;
  if (isAlike) return alikeJobs(place, count, rate, most, hasFirst);
  const sharesRate = oneIn(2);
  return Array.from({ length: count }, () =>
    independentJob(place, sharesRate ? rate : randomRate(), most, !hasFirst),
  );
}
