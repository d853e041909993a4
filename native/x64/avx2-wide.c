// Four states. With 16 vector registers, most of their lanes wait on the stack.
#include <immintrin.h>
#include <stddef.h>
#include <stdint.h>

#define KERNEL AVX2_WIDE
#define SINGLE_KERNEL AVX2_SINGLE
#define SLOTS 4
#define STACK_USED 6144
typedef uint64_t __attribute__((vector_size(32), may_alias)) Lane;

#define TRANSPOSES
#include "../kernel/lane.h"

INLINE void gather_four(Lane lanes[4], const Inputs inputs, size_t at) {
  UNROLLED for (size_t i = 0; i < 4; i += 2, at += 16) {
    const __m256i slots02 =
        _mm256_loadu2_m128i((const void *)(inputs[2] + at), (const void *)(inputs[0] + at));
    const __m256i slots13 =
        _mm256_loadu2_m128i((const void *)(inputs[3] + at), (const void *)(inputs[1] + at));
    lanes[i] = (Lane)_mm256_unpacklo_epi64(slots02, slots13);
    lanes[i + 1] = (Lane)_mm256_unpackhi_epi64(slots02, slots13);
  }
}

INLINE void scatter_four(const Outputs outputs, size_t at, const Lane lanes[4]) {
  UNROLLED for (size_t i = 0; i < 4; i += 2, at += 16) {
    const __m256i slots02 = _mm256_unpacklo_epi64((__m256i)lanes[i], (__m256i)lanes[i + 1]);
    const __m256i slots13 = _mm256_unpackhi_epi64((__m256i)lanes[i], (__m256i)lanes[i + 1]);
    _mm256_storeu2_m128i((void *)(outputs[2] + at), (void *)(outputs[0] + at), slots02);
    _mm256_storeu2_m128i((void *)(outputs[3] + at), (void *)(outputs[1] + at), slots13);
  }
}

#include "registers.h"
#include "../kernel/kernel.h"
