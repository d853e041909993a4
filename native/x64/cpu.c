// Which kernels can run: the processor must have their instructions, and the system must save their
// registers.
#include <cpuid.h>
#include "../job.h"

extern const Kernel AVX512_SINGLE, AVX512_WIDE, AVX2_SINGLE, AVX2_WIDE;

// Each answer is a part of this list, with the best first.
static const Accelerator ALL[] = {{"avx512", &AVX512_SINGLE, &AVX512_WIDE},
                                  {"avx2", &AVX2_SINGLE, &AVX2_WIDE},
                                  {"avx512", &AVX512_SINGLE, &AVX512_WIDE}};

// Bits of the register XCR0.
enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };

static bool has(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

const Accelerator *supported_accelerators(size_t *count) {
  *count = 0;
  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !has(c, bit_OSXSAVE | bit_AVX)) return ALL;
  unsigned saved = 0;
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  if (!__get_cpuid_count(7, 0, &a, &b, &c, &d)) return ALL;
  if (!has(saved, SAVES_YMM) || !has(b, bit_AVX2 | bit_BMI | bit_BMI2)) return ALL;
  *count = has(saved, SAVES_ZMM) && has(b, bit_AVX512F | bit_AVX512VL) ? 2 : 1;
  // On processors from before VBMI2, AVX-512 lowers the clock for the whole process.
  return *count == 2 && has(c, bit_AVX512VBMI2) ? ALL : ALL + 1;
}
