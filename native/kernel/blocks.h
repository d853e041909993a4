// Absorbing whole blocks, where long input spends its time.
#pragma once
#include "bytes.h"
#include "permutation.h"

#ifndef PREFETCH_DISTANCE
#define PREFETCH_DISTANCE 0
#endif

// The rates of SHA3-256 and SHAKE256, and of SHAKE128: nearly all long input has one of them.
enum { RATE_256 = 136, RATE_128 = 168 };

// A prefetch never faults, so it may point past the input.
INLINE void prefetch(const Inputs inputs, size_t at) {
  if (PREFETCH_DISTANCE == 0) return;
  UNROLLED for (size_t slot = 0; slot < SLOTS; slot++) {
    const uintptr_t ahead = (uintptr_t)inputs[slot] + at + PREFETCH_DISTANCE;
    UNROLLED for (size_t i = 0; i < RATE_128; i += 64) __builtin_prefetch((const void *)(ahead + i));
  }
}

INLINE void add_four(Lane *a, size_t first, const Inputs inputs, size_t at) {
  Lane lanes[4];
  gather_four(lanes, inputs, at + 8 * first);
  UNROLLED for (size_t i = 0; i < 4; i++) a[first + i] ^= lanes[i];
}

// The states stay in registers from block to block, so each lane's index must be a constant.
NOINLINE void absorb_common_blocks(States *states, size_t rate, const Inputs inputs, size_t at, size_t end,
                                   size_t rounds) {
  Lane a[LANES];
  load_lanes(a, states);
  // In memory, so that no compiler parks it in a vector register, from which nothing may come back.
  const volatile size_t stop = end;
  for (; at < stop; at += rate) {
    prefetch(inputs, at);
    UNROLLED for (size_t i = 0; i < 16; i += 4) add_four(a, i, inputs, at);
    if (rate == RATE_256) {
      a[16] ^= gather(inputs, at + RATE_256 - 8);
    } else {
      add_four(a, 16, inputs, at);
      a[20] ^= gather(inputs, at + RATE_128 - 8);
    }
    run_pairs(a, rounds);
  }
  store_lanes(states, a);
}

// Absorbs as many whole blocks as `length` holds, into states at the start of a block. Returns their size.
NOINLINE size_t absorb_blocks(States *states, size_t rate, const Inputs inputs, size_t at, size_t length,
                              size_t rounds) {
  const size_t size = length - length % rate;
  if ((rate == RATE_256 || rate == RATE_128) && rounds % 2 == 0) {
    absorb_common_blocks(states, rate, inputs, at, at + size, rounds);
    return size;
  }
  for (const size_t end = at + size; at < end; at += rate) {
    prefetch(inputs, at);
    add_to_all(states, 0, inputs, at, rate);
    permute(states, rounds);
  }
  return size;
}
