// Many tasks in each run of the kernel.
import { claim } from '../../errors/recovery';
import type { Task } from '../seam';
import type { Shape } from '../state';
import * as K from './kernel';
import { releaseKernel } from './memory';
import { hasRoom, windowOf } from './room';
import { kernelFor } from './select-batch';
import { collectJob, stageJob } from './task';

/** Runs each task to its end, and empties the list. All have the permutation of `shape`. */
export function runTasks(shape: Shape, waiting: Task[]): void {
  while (waiting.length > 0) {
    const kernel = kernelFor(shape, waiting.length);
    const [slots, window] = [kernel.slots, windowOf(kernel)];
    claim(kernel);
    const running: Task[] = [];
    let end = K.DATA;
    while (waiting.length > 0 && hasRoom(slots, window, running.length, end)) {
      const task = waiting.pop() as Task;
      end = stageJob(kernel, running.length, end, task, window);
      running.push(task);
    }
    kernel.run(running.length, shape.rounds);
    running.forEach((task, index) => {
      if (!collectJob(kernel, index, task)) waiting.push(task);
    });
    releaseKernel(kernel, end);
  }
}
