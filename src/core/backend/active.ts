// Which kernel does the work. Each is made at its first use.
//
// - A backend is a pair of portable kernels, in WebAssembly or JavaScript: one for a single state, and one for batches.
// - An accelerator is a native kernel for one set of instructions. While one is active, it takes over from the backend.
// - The addon is the file that holds the accelerators.
import { addon as packagedAddon, compiled } from '#native';
import { once } from '../cache';
import { SCALAR_MODULE } from './generated/wasm-scalar';
import { SIMD_MODULE } from './generated/wasm-simd';
import { keccakP1600 } from './js/keccak-p1600';
import { createJsKernel } from './js/kernel';
import type { Kernel } from './kernel';
import type { Accelerator, Addon } from './native/accelerator';
import { loadWasm } from './wasm/kernel';
import type { ReadonlyWordState } from './word-state';

/** The backends, best first. `'wasm-simd'` is `'wasm'`, plus a kernel for batches and tree hashes. */
export type Backend = 'wasm-simd' | 'wasm' | 'js';

/** The WebAssembly kernel for one state, if it loads. */
export const wasmKernel: () => Kernel | undefined = /* @__PURE__ */ once(() =>
  loadWasm(SCALAR_MODULE, 1, compiled?.scalar),
);

/** The WebAssembly kernel for two states at once, if it loads. */
export const simdKernel: () => Kernel | undefined = /* @__PURE__ */ once(() =>
  loadWasm(SIMD_MODULE, 2, compiled?.simd),
);

/** The kernel that runs everywhere. */
export const jsKernel: () => Kernel = /* @__PURE__ */ once(() => createJsKernel(keccakP1600()));

// Loading the addon takes longer than a few short hashes gain from it, so it waits until this many bytes were hashed.
const WORK_BEFORE_LOADING = 65536;

// A call into the kernel counts as about one block of work.
const WORK_OF_A_CALL = 128;

let selectedBackend: Backend | undefined;
let portableForOne: Kernel | undefined;
let portableForMany: Kernel | undefined;
let addon = packagedAddon;
let accelerator: Accelerator | undefined;
let isAcceleratorChosen = false;
let workDone = 0;

/** The kernel for work on `state` alone. This counts as work, so after some hundreds of calls it loads the accelerator. */
export function singleKernel(state?: ReadonlyWordState): Kernel {
  if (state?.narrowKernel) return state.narrowKernel;
  countWork(WORK_OF_A_CALL);
  return accelerator ?? (portableForOne ??= wasmKernel() ?? jsKernel());
}

/** The kernel for `count` states of the same width as `state`. One state alone is faster without SIMD. */
export function batchKernel(state: ReadonlyWordState | undefined, count: number): Kernel {
  if (count < 2 || state?.narrowKernel) return singleKernel(state);
  return currentAccelerator() ?? (portableForMany ??= simdKernel() ?? singleKernel());
}

/** How many states of 1600 bits advance at once. */
export function statesAtOnce(): number {
  return batchKernel(undefined, Infinity).slots;
}

/** Counts `bytes` that are about to be hashed, and picks the best accelerator once there are enough. */
export function countWork(bytes: number): void {
  if (!isAcceleratorChosen && (workDone += bytes) >= WORK_BEFORE_LOADING) chooseAccelerator();
}

/** The active accelerator, if any. If none was chosen yet, this loads the best one now. */
export function currentAccelerator(): Accelerator | undefined {
  if (!isAcceleratorChosen) chooseAccelerator();
  return accelerator;
}

/** The accelerators that can run here, best first. */
export function usableAccelerators(): Accelerator[] {
  return (addon?.accelerators() ?? []).flatMap((load) => load() ?? []);
}

/** Gives all later work to an accelerator, or with no name to the backend. Returns false if it cannot run here. */
export function selectAccelerator(name: string | undefined): boolean {
  const named = name === undefined ? name : usableAccelerators().find(({ native }) => native.name === name);
  if (named?.native.name !== name) return false;
  setAccelerator(named);
  return true;
}

/** The backend that was selected, or else the best that loads. */
export function currentBackend(): Backend {
  return selectedBackend ?? (!wasmKernel() ? 'js' : simdKernel() ? 'wasm-simd' : 'wasm');
}

/** Gives all later work to a backend, and so turns the accelerator off. Returns false if it does not load. */
export function selectBackend(name: Backend): boolean {
  const forOne = name === 'js' ? jsKernel() : wasmKernel();
  const forMany = name === 'wasm-simd' ? simdKernel() : forOne;
  if (forOne === undefined || forMany === undefined) return false;
  setKernels(forOne, forMany);
  selectedBackend = name;
  return true;
}

/** Gives all later work to these kernels: one for single states, and one for batches. */
export function setKernels(forOne: Kernel, forMany: Kernel): void {
  [portableForOne, portableForMany] = [forOne, forMany];
  setAccelerator(undefined);
}

/** Says where the addon is, for a worker. Its script is a bundle, so `#native` gives it none. */
export function setAddon(next: Addon | undefined): void {
  addon = next;
}

/** The folder of the addon, from which a worker can load it too. */
export function addonFolder(): string | undefined {
  return addon?.folder();
}

function chooseAccelerator(): void {
  setAccelerator(addon?.isAutomatic ? addon.accelerators().find((load) => load())?.() : undefined);
}

function setAccelerator(next: Accelerator | undefined): void {
  accelerator = next;
  isAcceleratorChosen = true;
}
