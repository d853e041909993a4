import { SCALAR_MODULE } from '../../../src/core/backend/generated/wasm-scalar';
import { createKernel } from '../../../src/core/backend/job-table';
import { loadWasm } from '../../../src/core/backend/wasm/kernel';

/** A kernel that claims `slots` slots. `runs` gets the number of jobs in each run. */
export function kernelWith(slots: number, runs: number[] = []) {
  const { bytes, run } = loadWasm(SCALAR_MODULE, 1)!;
  return createKernel(bytes.buffer as ArrayBuffer, slots, (count, rounds) => {
    // A scheduler that takes no job would otherwise hang the test.
    if (runs.push(count) > 50_000) throw new Error('the runs never end');
    run(count, rounds);
  });
}
