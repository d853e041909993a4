// One state, with a lane in each of 25 vector registers.
#include <immintrin.h>
#include <stdint.h>

#define KERNEL AVX512_SINGLE
#define SLOTS 1
#define STACK_USED 1536
typedef uint64_t __attribute__((vector_size(16))) Lane;

#define BY_TRUTH_TABLE(a, b, c, table) \
  (Lane) _mm_ternarylogic_epi64((__m128i)(a), (__m128i)(b), (__m128i)(c), table)
#define XOR3(a, b, c) BY_TRUTH_TABLE(a, b, c, 0x96)
#define XOR_AND_NOT(a, b, c) BY_TRUTH_TABLE(a, b, c, 0xd2)
#define ROTATE(a, bits) (Lane) _mm_rol_epi64((__m128i)(a), bits)
#define STORE_FIRST(word, lane) __asm__("vmovq %1, %0" : "=m"(word) : "v"(lane))

#include "registers.h"
#include "../kernel/kernel.h"
