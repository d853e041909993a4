import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const NEEDS = {
  avx512: ['avx512f', 'avx512vl', 'avx2', 'bmi1', 'bmi2'],
  avx2: ['avx2', 'bmi1', 'bmi2'],
};

/**
 * The accelerators that this processor can run, best first, according to Linux and not to the addon.
 * Throws if there is none, since every test of them would then pass.
 */
export function hostAccelerators(): string[] {
  const flags = /^flags\s*:(.*)$/m.exec(readFileSync('/proc/cpuinfo', 'utf8'))?.[1].split(' ') ?? [];
  const usable = Object.entries(NEEDS).filter(([, needs]) => needs.every((flag) => flags.includes(flag)));
  assert.ok(usable.length > 0, 'This test needs an x64 processor with AVX2.');
  const names = usable.map(([name]) => name);
  return flags.includes('avx512_vbmi2') ? names : names.reverse();
}
