// Which kernels can run: the processor must have their instructions, and the system must save their
// registers.
#include <cpuid.h>
#include "../job.h"

extern const Kernel AVX512_SINGLE, AVX512_WIDE, AVX2_SINGLE, AVX2_WIDE;

static const Accelerator ALL[] = {{"avx512", &AVX512_SINGLE, &AVX512_WIDE},
                                  {"avx2", &AVX2_SINGLE, &AVX2_WIDE}};

// Bits of the register XCR0.
enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };

static bool has(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

// How many from the end of `ALL` can run.
static size_t count_supported(void) {
  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !has(c, bit_OSXSAVE | bit_AVX)) return 0;
  unsigned saved = 0;
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  if (!__get_cpuid_count(7, 0, &a, &b, &c, &d)) return 0;
  if (!has(saved, SAVES_YMM) || !has(b, bit_AVX2 | bit_BMI | bit_BMI2)) return 0;
  return has(saved, SAVES_ZMM) && has(b, bit_AVX512F | bit_AVX512VL) ? 2 : 1;
}

const Accelerator *supported_accelerators(size_t *count) {
  *count = count_supported();
  return ALL + sizeof ALL / sizeof *ALL - *count;
}
