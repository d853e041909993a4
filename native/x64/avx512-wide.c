// Eight states, with a lane of each in each of 25 vector registers.
#include <immintrin.h>
#include <stddef.h>
#include <stdint.h>

#define KERNEL AVX512_WIDE
#define SINGLE_KERNEL AVX512_SINGLE
#define SLOTS 8
#define STACK_USED 6144
#define PREFETCH_DISTANCE 384
typedef uint64_t __attribute__((vector_size(64), may_alias)) Lane;

#define BY_TRUTH_TABLE(a, b, c, table) \
  (Lane) _mm512_ternarylogic_epi64((__m512i)(a), (__m512i)(b), (__m512i)(c), table)
#define XOR3(a, b, c) BY_TRUTH_TABLE(a, b, c, 0x96)
#define XOR_AND_NOT(a, b, c) BY_TRUTH_TABLE(a, b, c, 0xd2)
#define ROTATE(a, bits) (Lane) _mm512_rol_epi64((__m512i)(a), bits)

#define TRANSPOSES
#include "../kernel/lane.h"

// Four words of each of two slots.
INLINE __m512i load_pair(const uint8_t *low, const uint8_t *high) {
  const __m512i half = _mm512_castsi256_si512(_mm256_loadu_si256((const void *)low));
  return _mm512_inserti64x4(half, _mm256_loadu_si256((const void *)high), 1);
}

INLINE void store_pair(uint8_t *low, uint8_t *high, __m512i pair) {
  _mm256_storeu_si256((void *)low, _mm512_castsi512_si256(pair));
  _mm256_storeu_si256((void *)high, _mm512_extracti64x4_epi64(pair, 1));
}

INLINE void gather_four(Lane lanes[4], const Inputs inputs, size_t at) {
  const __m512i slots02 = load_pair(inputs[0] + at, inputs[2] + at);
  const __m512i slots13 = load_pair(inputs[1] + at, inputs[3] + at);
  const __m512i slots46 = load_pair(inputs[4] + at, inputs[6] + at);
  const __m512i slots57 = load_pair(inputs[5] + at, inputs[7] + at);
  const __m512i even[] = {_mm512_unpacklo_epi64(slots02, slots13), _mm512_unpacklo_epi64(slots46, slots57)};
  const __m512i odd[] = {_mm512_unpackhi_epi64(slots02, slots13), _mm512_unpackhi_epi64(slots46, slots57)};
  lanes[0] = (Lane)_mm512_shuffle_i64x2(even[0], even[1], _MM_SHUFFLE(2, 0, 2, 0));
  lanes[1] = (Lane)_mm512_shuffle_i64x2(odd[0], odd[1], _MM_SHUFFLE(2, 0, 2, 0));
  lanes[2] = (Lane)_mm512_shuffle_i64x2(even[0], even[1], _MM_SHUFFLE(3, 1, 3, 1));
  lanes[3] = (Lane)_mm512_shuffle_i64x2(odd[0], odd[1], _MM_SHUFFLE(3, 1, 3, 1));
}

INLINE void scatter_four(const Outputs outputs, size_t at, const Lane lanes[4]) {
  const __m512i *l = (const __m512i *)lanes;
  const __m512i even[] = {_mm512_unpacklo_epi64(l[0], l[1]), _mm512_unpacklo_epi64(l[2], l[3])};
  const __m512i odd[] = {_mm512_unpackhi_epi64(l[0], l[1]), _mm512_unpackhi_epi64(l[2], l[3])};
  const __m512i low = _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11);
  const __m512i high = _mm512_setr_epi64(4, 5, 12, 13, 6, 7, 14, 15);
  store_pair(outputs[0] + at, outputs[2] + at, _mm512_permutex2var_epi64(even[0], low, even[1]));
  store_pair(outputs[1] + at, outputs[3] + at, _mm512_permutex2var_epi64(odd[0], low, odd[1]));
  store_pair(outputs[4] + at, outputs[6] + at, _mm512_permutex2var_epi64(even[0], high, even[1]));
  store_pair(outputs[5] + at, outputs[7] + at, _mm512_permutex2var_epi64(odd[0], high, odd[1]));
}

#include "registers.h"
#include "../kernel/kernel.h"
