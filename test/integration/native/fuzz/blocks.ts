// STROBE's blocks, against a loop over bytes and WebAssembly's permutation. Every byte of both buffers is compared.
import { STATE_SIZE } from '../../../../src/core/backend/kernel';
import { DECRYPT, ENCRYPT, MIX, type Rule } from '../../../../src/core/backend/native/addon';
import { assertSame } from './assertions';
import { outcomeOf } from './expected';
import { atEdge, between, pick, randomRate, randomRounds } from './random';
import { fenced, kernels } from './setup';

const CASES = 1000;
const LEAST_RATE = 3;

// The second starts at an odd address.
const MEMORIES = [fenced(4096), fenced(4096 - 3)];
const DATA = fenced(8192);

function checkBlocks(rate: number, rounds: number, rule: Rule, label: string): void {
  const [memory, suffix, size] = [pick(...MEMORIES), pick(4, between(0, 255)), rate - 2];
  const at = atEdge(memory, STATE_SIZE).byteOffset;
  const data = atEdge(DATA, size * pick(1, 2, between(1, 40)));
  const [expectedMemory, expectedData] = [memory, DATA].map((buffer) => new Uint8Array(buffer).slice());
  const state = expectedMemory.subarray(at, at + STATE_SIZE);
  data.forEach((given, index) => {
    const offset = index % size;
    const sum = state[offset] ^ given;
    state[offset] = rule === DECRYPT ? given : sum;
    if (rule !== MIX) expectedData[data.byteOffset + index] = sum;
    if (offset === size - 1)
      state.set(outcomeOf({ rate, offset: rate - 1, suffix, outputLength: 0 }, rounds, state).state);
  });
  kernels.runOnBlocks(memory, rounds, at, rate, suffix, rule, data);
  assertSame(new Uint8Array(DATA), expectedData, `The data after runOnBlocks, ${label}`);
  assertSame(new Uint8Array(memory), expectedMemory, `The memory after runOnBlocks, ${label}`);
}

/** Goes through every rate, then every number of rounds, and then the usual ones mostly, with each rule. */
export function blocks(): void {
  for (let i = 0; i < CASES; i++) {
    const rate = Math.max(LEAST_RATE, i < STATE_SIZE ? i + 1 : randomRate());
    const rounds = i >= STATE_SIZE && i < STATE_SIZE + 256 ? i - STATE_SIZE : randomRounds();
    for (const rule of [MIX, ENCRYPT, DECRYPT] as const)
      checkBlocks(rate, rounds, rule, `case ${i}, rate ${rate}, ${rounds} rounds, rule ${rule}`);
  }
}
