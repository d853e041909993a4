// The kernel is written once, over a type `Lane`: the same lane of each of SLOTS states. Each file of x64/
// and arm64/ defines those two, a few sizes, and whichever of these operations its instructions do better.
#pragma once
#include "../job.h"

#define INLINE static inline __attribute__((always_inline))
#define NOINLINE static __attribute__((noinline))
#define UNROLLED _Pragma("GCC unroll 25")

#ifndef XOR3
#define XOR3(a, b, c) ((a) ^ (b) ^ (c))
#endif
#ifndef XOR_AND_NOT
#define XOR_AND_NOT(a, b, c) ((a) ^ (~(b) & (c)))
#endif
#ifndef ROTATE
#define ROTATE(a, bits) ((a) << (bits) | (a) >> (64 - (bits)))
#endif
#ifndef XOR_ROTATED_ONCE
#define XOR_ROTATED_ONCE(a, b) ((a) ^ ROTATE(b, 1))
#endif
#ifndef ROTATE_XOR
#define ROTATE_XOR(a, b, bits) ROTATE((a) ^ (b), bits)
#endif

// All the targets are little-endian.
typedef uint64_t __attribute__((aligned(1), may_alias)) UnalignedWord;
INLINE uint64_t load_word(const uint8_t *bytes) { return *(const UnalignedWord *)bytes; }
INLINE void store_word(uint8_t *bytes, uint64_t word) { *(UnalignedWord *)bytes = word; }

// A pointer for each slot.
typedef const uint8_t *Inputs[SLOTS];
typedef uint8_t *Outputs[SLOTS];

// The states at rest: `words[x + 5 * y][slot]`.
typedef struct {
  _Alignas(sizeof(Lane)) uint64_t words[LANES][SLOTS];
} States;

#if SLOTS == 1
// Left to the compiler, a vector's first word may go to memory by way of an integer register.
#ifndef STORE_FIRST
#define STORE_FIRST(word, lane) (word) = (lane)
#endif
// A vector's other words stay zero.
INLINE Lane load_lane(const States *states, size_t i) { return (Lane){states->words[i][0]}; }
INLINE void store_lane(States *states, size_t i, Lane lane) { STORE_FIRST(states->words[i][0], lane); }
INLINE Lane repeat(uint64_t word) { return (Lane){word}; }
INLINE Lane gather(const Inputs inputs, size_t at) { return repeat(load_word(inputs[0] + at)); }
#else
INLINE Lane load_lane(const States *states, size_t i) { return *(const Lane *)states->words[i]; }
INLINE void store_lane(States *states, size_t i, Lane lane) { *(Lane *)states->words[i] = lane; }
INLINE Lane repeat(uint64_t word) { return (Lane){0} + word; }
INLINE Lane gather(const Inputs inputs, size_t at) {
  Lane lane = {0};
  UNROLLED for (size_t slot = 0; slot < SLOTS; slot++) lane[slot] = load_word(inputs[slot] + at);
  return lane;
}
#endif

INLINE void add_lane(States *states, size_t i, Lane lane) {
  store_lane(states, i, load_lane(states, i) ^ lane);
}

// Four lanes at a time can be moved by a transposition, which is faster than moving each word.
#ifndef TRANSPOSES
INLINE void gather_four(Lane lanes[4], const Inputs inputs, size_t at) {
  UNROLLED for (size_t i = 0; i < 4; i++) lanes[i] = gather(inputs, at + 8 * i);
}
#endif
