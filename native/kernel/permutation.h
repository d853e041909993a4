// Keccak-p[1600] of FIPS 202, section 3, on SLOTS states at once. Lane (x, y) is at index x + 5y.
#pragma once
#include "lane.h"

// A whole period, oldest first. The last is that of round 23.
extern const uint64_t ROUND_CONSTANTS[MAX_ROUNDS];

// χ, on one plane.
INLINE void chi(Lane *plane, Lane b0, Lane b1, Lane b2, Lane b3, Lane b4) {
  plane[0] = XOR_AND_NOT(b0, b1, b2);
  plane[1] = XOR_AND_NOT(b1, b2, b3);
  plane[2] = XOR_AND_NOT(b2, b3, b4);
  plane[3] = XOR_AND_NOT(b3, b4, b0);
  plane[4] = XOR_AND_NOT(b4, b0, b1);
}

// Lane (x, y) after θ and ρ. A rotation's size must be a literal.
#define B(x, y, rho) ROTATE_XOR(a[(x) + 5 * (y)], d[x], rho)

// One round, from `a` to `next`. π is the order in which the lanes go to χ.
INLINE void round_into(Lane *restrict next, const Lane *restrict a, uint64_t constant) {
  Lane c[5];
  Lane d[5];
  UNROLLED for (size_t x = 0; x < 5; x++) c[x] = XOR3(XOR3(a[x], a[x + 5], a[x + 10]), a[x + 15], a[x + 20]);
  UNROLLED for (size_t x = 0; x < 5; x++) d[x] = XOR_ROTATED_ONCE(c[(x + 4) % 5], c[(x + 1) % 5]);
  chi(next + 0, a[0] ^ d[0], B(1, 1, 44), B(2, 2, 43), B(3, 3, 21), B(4, 4, 14));
  next[0] ^= repeat(constant);
  chi(next + 5, B(3, 0, 28), B(4, 1, 20), B(0, 2, 3), B(1, 3, 45), B(2, 4, 61));
  chi(next + 10, B(1, 0, 1), B(2, 1, 6), B(3, 2, 25), B(4, 3, 8), B(0, 4, 18));
  chi(next + 15, B(4, 0, 27), B(0, 1, 36), B(1, 2, 10), B(2, 3, 15), B(3, 4, 56));
  chi(next + 20, B(2, 0, 62), B(3, 1, 55), B(4, 2, 39), B(0, 3, 41), B(1, 4, 2));
}

INLINE void load_lanes(Lane *a, const States *states) {
  UNROLLED for (size_t i = 0; i < LANES; i++) a[i] = load_lane(states, i);
}

INLINE void store_lanes(States *states, const Lane *a) {
  UNROLLED for (size_t i = 0; i < LANES; i++) store_lane(states, i, a[i]);
}

// The last `rounds` rounds, which is even. More unrolling gains nothing. Nor, on AVX-512, does another
// order of the lanes, or folding θ into three-way XORs.
INLINE void run_pairs(Lane *restrict a, size_t rounds) {
  Lane between[LANES];
  const uint64_t *end = ROUND_CONSTANTS + MAX_ROUNDS;
  for (const uint64_t *constant = end - rounds; constant != end; constant += 2) {
    round_into(between, a, constant[0]);
    round_into(a, between, constant[1]);
  }
}

NOINLINE void run_one_round(States *states, uint64_t constant) {
  Lane a[LANES];
  Lane next[LANES];
  load_lanes(a, states);
  round_into(next, a, constant);
  store_lanes(states, next);
}

// The last `rounds` rounds.
NOINLINE void permute(States *states, size_t rounds) {
  if (rounds % 2 != 0) run_one_round(states, ROUND_CONSTANTS[MAX_ROUNDS - rounds]);
  Lane a[LANES];
  load_lanes(a, states);
  run_pairs(a, rounds - rounds % 2);
  store_lanes(states, a);
}
