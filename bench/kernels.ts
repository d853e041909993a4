// Which kernel a row runs on. Where a suite says nothing, it is the one that a program gets by itself.
import { useBackend } from 'keccak-sponge/backend';
import type { Case, Meter } from './case';

/** Turns the accelerator off, also in a build that has none. */
export function useWebAssembly(): void {
  useBackend('wasm-simd');
}

/** A suite's `cases`, measured on the kernel that browsers get. */
export function onWebAssembly(rows: () => Iterable<Case>): () => Iterable<Case> {
  return () => {
    useWebAssembly();
    return rows();
  };
}

/** Calls `select` before each reading, outside of its time, since the other side may use another kernel. */
export function selecting(select: () => void, meter: Meter): Meter {
  return async () => {
    select();
    const read = await meter();
    return () => {
      select();
      return read();
    };
  };
}
