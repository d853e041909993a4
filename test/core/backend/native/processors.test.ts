// The addon's order of accelerators, on processors that a mock of CPUID describes.
import { execFileSync } from 'node:child_process';
import { withTool } from '../../../cli/support';
import { scratchFolder } from '../../../support/scratch';

const scratch = scratchFolder();

// The two macros at the end turn the reading of XCR0 into an assignment.
const PROGRAM = `
  #include <cpuid.h>
  #include <stdio.h>
  #include "job.h"
  #define __get_cpuid(leaf, a, b, c, d) (*(c) = bit_OSXSAVE | bit_AVX)
  #define __get_cpuid_count(leaf, sub, a, b, c, d) ((void)(a), *(b) = (EBX), *(c) = (ECX), 1)
  #define __asm__ saved = XCR0
  #define volatile(...)
  #include "x64/cpu.c"
  const Kernel AVX512_SINGLE, AVX512_WIDE, AVX2_SINGLE, AVX2_WIDE;
  int main(void) {
    size_t count;
    const Accelerator *all = supported_accelerators(&count);
    for (size_t i = 0; i < count; i++) printf("%s\\n", all[i].name);
  }`;

const AVX2 = 'bit_AVX2|bit_BMI|bit_BMI2';
const AVX512 = `${AVX2}|bit_AVX512F|bit_AVX512VL`;

(process.arch === 'x64' ? describe : describe.skip)('on x86-64', () =>
  withTool('cc', '--version', () => {
    test.each([
      ['Ice Lake', AVX512, 'bit_AVX512VBMI2', 0xe7, ['avx512', 'avx2']],
      ['Skylake, which AVX-512 slows down', AVX512, '0', 0xe7, ['avx2', 'avx512']],
      ['Ice Lake, under a system that saves no ZMM', AVX512, 'bit_AVX512VBMI2', 0x07, ['avx2']],
      ['Haswell', AVX2, '0', 0x07, ['avx2']],
      ['Sandy Bridge', '0', '0', 0x07, []],
    ])('%s', (_, ebx, ecx, xcr0, expected) => {
      const [source, program] = [scratch.write('mock.c', Buffer.from(PROGRAM)), scratch.path('mock')];
      execFileSync('cc', [
        '-Inative',
        `-DEBX=${ebx}`,
        `-DECX=${ecx}`,
        `-DXCR0=${xcr0}`,
        source,
        '-o',
        program,
      ]);
      expect(`${execFileSync(program)}`.split('\n').slice(0, -1)).toEqual(expected);
    });
  }),
);
