// Many tasks in each run of the kernel.
import { claim } from '../errors/recovery';
import * as K from './kernel';
import { releaseKernel } from './memory';
import { batchKernel } from './select-batch';
import type { Shape } from './state';
import { collectJob, stageJob, type Task, WINDOW } from './task';

/** The kernel for `count` states of this shape. */
export function kernelFor(shape: Shape, count: number): K.Kernel {
  return shape.kernel ?? batchKernel(count);
}

/**
 * Whether a run that holds `count` jobs, up to address `end`, can take another. It grows by one job for each
 * lane or not at all, so that no lane idles for lack of memory.
 */
export function hasRoom({ lanes }: K.Kernel, count: number, end: number): boolean {
  if (count % lanes !== 0) return true;
  return count + lanes <= K.MAX_JOBS && end + lanes * (K.STATE_SIZE + WINDOW) <= K.MEMORY_SIZE;
}

/** Runs each task to its end. No two share a state. */
export function runTasks(tasks: readonly Task[]): void {
  for (let rest = tasks; rest.length > 0;) {
    const { shape } = rest[0].state;
    const sharesPermutation = ({ state }: Task): boolean =>
      state.shape.rounds === shape.rounds && state.shape.kernel === shape.kernel;
    runTogether(shape, rest.filter(sharesPermutation));
    rest = rest.filter((task) => !sharesPermutation(task));
  }
}

function runTogether(shape: Shape, waiting: Task[]): void {
  while (waiting.length > 0) {
    const kernel = kernelFor(shape, waiting.length);
    claim(kernel);
    const running: Task[] = [];
    let end = K.DATA;
    while (waiting.length > 0 && hasRoom(kernel, running.length, end)) {
      const task = waiting.pop() as Task;
      end = stageJob(kernel, running.length, end, task);
      running.push(task);
    }
    kernel.run(running.length, shape.rounds);
    running.forEach((task, index) => {
      if (!collectJob(kernel, index, task)) waiting.push(task);
    });
    releaseKernel(kernel, end);
  }
}
