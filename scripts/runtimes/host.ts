// What this machine's processor can run, by the word of Linux and not of the addon.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const NEEDS = {
  avx512: ['avx512f', 'avx512vl', 'avx2', 'bmi1', 'bmi2'],
  avx2: ['avx2', 'bmi1', 'bmi2'],
};

/** The accelerators for this processor, best first. Throws with none, since every check of them would then pass. */
export function hostAccelerators(): string[] {
  const flags = /^flags\s*:(.*)$/m.exec(readFileSync('/proc/cpuinfo', 'utf8'))?.[1].split(' ') ?? [];
  const usable = Object.entries(NEEDS).filter(([, needs]) => needs.every((flag) => flags.includes(flag)));
  assert.ok(usable.length > 0, 'This check needs an x64 processor with AVX2.');
  const names = usable.map(([name]) => name);
  return flags.includes('avx512_vbmi2') ? names : names.reverse();
}
