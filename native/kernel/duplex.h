// STROBE's whole blocks, on one state. Each depends on the last, so a wide kernel would gain nothing.
#pragma once
#include "bytes.h"
#include "permutation.h"

// Takes `size` bytes through the rule, from the start of the state.
INLINE void pass_block(States *states, Rule rule, uint8_t *data, size_t size) {
  size_t at = 0;
  for (; at + 8 <= size; at += 8) {
    const Lane given = repeat(load_word(data + at));
    const Lane sum = load_lane(states, at / 8) ^ given;
    store_lane(states, at / 8, rule == DECRYPT ? given : sum);
    if (rule != MIX) STORE_FIRST(*(UnalignedWord *)(data + at), sum);
  }
  for (; at < size; at++) {
    const uint8_t given = data[at];
    const uint8_t sum = *byte_of(states, 0, at) ^ given;
    *byte_of(states, 0, at) = rule == DECRYPT ? given : sum;
    if (rule != MIX) data[at] = sum;
  }
}

// See `Kernel.run_duplex`.
NOINLINE void work_on_duplex(const Duplex *duplex, size_t count, size_t rounds) {
  States states;
  const size_t size = duplex->rate - DUPLEX_PADDING;
  for (size_t i = 0; i < LANES; i++) store_lane(&states, i, repeat(load_word(duplex->state + 8 * i)));
  for (size_t block = 0; block < count; block++) {
    uint8_t *data = duplex->data + block * size;
    // A loop for each rule. Given one for all, a compiler chooses between lanes by comparing vectors.
    if (duplex->rule == MIX) pass_block(&states, MIX, data, size);
    if (duplex->rule == ENCRYPT) pass_block(&states, ENCRYPT, data, size);
    if (duplex->rule == DECRYPT) pass_block(&states, DECRYPT, data, size);
    add_byte_to_all(&states, duplex->rate - 1, duplex->suffix ^ 0x80);
    permute(&states, rounds);
  }
  copy_from_slot(&states, 0, 0, duplex->state, STATE_SIZE);
}
