// Moving bytes into and out of the states. `offset` is a place in a state, and `at` one in the caller's
// bytes.
#pragma once
#include "lane.h"

INLINE size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

INLINE uint8_t *byte_of(States *states, size_t slot, size_t offset) {
  return (uint8_t *)&states->words[offset / 8][slot] + offset % 8;
}

// XORs `length` bytes into one state.
NOINLINE void add_to_slot(States *states, size_t slot, size_t offset, const uint8_t *input, size_t length) {
  const size_t end = offset + length;
  for (; offset < end && offset % 8 != 0; offset++) *byte_of(states, slot, offset) ^= *input++;
  for (; offset + 8 <= end; offset += 8, input += 8) states->words[offset / 8][slot] ^= load_word(input);
  for (; offset < end; offset++) *byte_of(states, slot, offset) ^= *input++;
}

// Copies `length` bytes out of one state.
NOINLINE void copy_from_slot(States *states, size_t slot, size_t offset, uint8_t *output, size_t length) {
  const size_t end = offset + length;
  for (; offset < end && offset % 8 != 0; offset++) *output++ = *byte_of(states, slot, offset);
  for (; offset + 8 <= end; offset += 8, output += 8) store_word(output, states->words[offset / 8][slot]);
  for (; offset < end; offset++) *output++ = *byte_of(states, slot, offset);
}

// XORs `length` bytes into each state.
INLINE void add_to_all(States *states, size_t offset, const Inputs inputs, size_t at, size_t length) {
  if (offset % 8 == 0) {
    for (; length >= 32; offset += 32, at += 32, length -= 32) {
      Lane lanes[4];
      gather_four(lanes, inputs, at);
      UNROLLED for (size_t i = 0; i < 4; i++) add_lane(states, offset / 8 + i, lanes[i]);
    }
    for (; length >= 8; offset += 8, at += 8, length -= 8) add_lane(states, offset / 8, gather(inputs, at));
  }
  if (length == 0) return;
  for (size_t slot = 0; slot < SLOTS; slot++) add_to_slot(states, slot, offset, inputs[slot] + at, length);
}

// Copies `length` bytes out of each state.
INLINE void copy_from_all(States *states, size_t offset, const Outputs outputs, size_t at, size_t length) {
#ifdef TRANSPOSES
  for (; offset % 8 == 0 && length >= 32; offset += 32, at += 32, length -= 32) {
    scatter_four(outputs, at, (const Lane *)states->words[offset / 8]);
  }
  if (length == 0) return;
#endif
  for (size_t slot = 0; slot < SLOTS; slot++)
    copy_from_slot(states, slot, offset, outputs[slot] + at, length);
}

// XORs one byte into each state.
INLINE void add_byte_to_all(States *states, size_t offset, uint8_t byte) {
  add_lane(states, offset / 8, repeat((uint64_t)byte << 8 * (offset % 8)));
}
