// An accelerator is a kernel in native code. Whatever goes wrong as it loads, the backend keeps the work, with no message.
import { EMPTY } from '../../bytes/arrays';
import { claim, rethrowStackOverflow } from '../../bytes/recovery';
import { once } from '../../cache';
import { createKernel, passesSelfTest, releaseKernel } from '../job-table';
import { DATA, type Kernel, MEMORY_SIZE, STATE_SIZE } from '../kernel';
import { DECRYPT, ENCRYPT, MIX, type NativeKernels } from './addon';

/** A kernel that runs in the addon. */
export interface Accelerator extends Kernel {
  readonly native: NativeKernels;
}

/** An addon, which is not loaded until it is needed. */
export interface Addon {
  readonly folder: () => string;
  /** Whether the library uses it without being asked. */
  readonly isAutomatic: boolean;
  /** Loads it. Returns a function for each of its accelerators, best first, which gives that if it passes its self-tests. */
  readonly accelerators: () => readonly (() => Accelerator | undefined)[];
}

/** The addon whose kernels `load` gives. */
export function createAddon(
  folder: () => string,
  isAutomatic: boolean,
  load: () => readonly NativeKernels[],
): Addon {
  const accelerators = once(() =>
    (unlessItThrows(load) ?? []).map((native) => once(() => unlessItThrows(() => tested(native)))),
  );
  return { folder, isAutomatic, accelerators };
}

function tested(native: NativeKernels): Accelerator | undefined {
  const memory = new ArrayBuffer(MEMORY_SIZE);
  const run: Kernel['run'] = (count, rounds, uncopied) => {
    if (uncopied === undefined || uncopied.length === 0) return native.run(memory, rounds, count);
    const inputs: Uint8Array[] = [];
    for (let i = 0; i < count; i++) inputs.push(uncopied[i] ?? EMPTY);
    native.runOn(memory, rounds, ...inputs);
  };
  const kernel = createKernel(memory, native.slots, run, { native }) as Accelerator;
  // The addon has one piece of code for a single state, another for many, and a third for STROBE.
  const passes =
    passesSelfTest(kernel, 1) && passesSelfTest(kernel, native.slots) && passesStrobeTest(kernel);
  return passes ? kernel : undefined;
}

/** Takes one block through each rule in turn, and compares the state's first word with a known answer, from the reference model. */
function passesStrobeTest(kernel: Accelerator): boolean {
  const { bytes, view, native } = kernel;
  const end = DATA + STATE_SIZE + 166;
  claim(kernel);
  const block = bytes.subarray(DATA + STATE_SIZE, end).fill(0xa3);
  // The rules all agree on the zero state, so the first step only gets away from it.
  for (const rule of [MIX, MIX, ENCRYPT, DECRYPT, MIX] as const) {
    native.runOnBlocks(bytes.buffer, 24, DATA, 168, 0x04, rule, block);
  }
  const isRight = view.getUint32(DATA, true) === 0x058e9f43;
  releaseKernel(kernel, end);
  return isRight;
}

function unlessItThrows<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    rethrowStackOverflow(error);
    return undefined;
  }
}
