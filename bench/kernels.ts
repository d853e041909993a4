// Which kernel a row runs on. Where a suite says nothing, it is the one that a program gets by itself.
import { accelerators, useAccelerator, useBackend } from 'keccak-sponge/backend';
import type { Row, Side } from './row';

// A row's name ends with that of its kernel, unless it runs on WebAssembly.
const SUFFIXES = { 'wasm-simd': '', js: ', JavaScript backend', native: ', native', avx2: ', AVX2' };

/** A backend or an accelerator. `native` is the best accelerator. */
export type Kernel = keyof typeof SUFFIXES;

/** `side` on `kernel`, which is selected again before each reading, since the other side may use another. */
export function sideOn(kernel: Kernel, side: Side): Side {
  return async () => {
    if (!select(kernel)) return 'there is no such accelerator here';
    const read = await side();
    if (typeof read === 'string') return read;
    return () => {
      select(kernel);
      return read();
    };
  };
}

/** `rows` with both sides on `kernel`. A side that has a kernel of its own keeps it. */
export function rowsOn(kernel: Kernel, rows: readonly Row[]): Row[] {
  return rows.map((row) => ({
    ...row,
    work: row.work + SUFFIXES[kernel],
    ours: sideOn(kernel, row.ours),
    theirs: sideOn(kernel, row.theirs),
  }));
}

function select(kernel: Kernel): boolean {
  if (kernel === 'wasm-simd' || kernel === 'js') {
    useBackend(kernel);
    return true;
  }
  const name = accelerators().find((each) => kernel === 'native' || each === kernel);
  useAccelerator(name);
  return name !== undefined;
}
