// The sponge of FIPS 202, section 4, for jobs that differ only in where their input and output are.
#pragma once
#include "blocks.h"

// Returns the offset after `length` more bytes of input.
INLINE size_t absorb(States *states, size_t rate, size_t offset, const Inputs inputs, size_t length,
                     size_t rounds) {
  for (size_t at = 0; at < length;) {
    if (offset == 0 && length - at >= rate)
      at += absorb_blocks(states, rate, inputs, at, length - at, rounds);
    const size_t part = smaller(length - at, rate - offset);
    add_to_all(states, offset, inputs, at, part);
    at += part;
    offset += part;
    if (offset == rate) {
      permute(states, rounds);
      offset = 0;
    }
  }
  return offset;
}

// Returns the offset after `length` more bytes of output.
INLINE size_t squeeze(States *states, size_t rate, size_t offset, const Outputs outputs, size_t length,
                      size_t rounds) {
  for (size_t at = 0; at < length;) {
    if (offset == rate) {
      permute(states, rounds);
      offset = 0;
    }
    const size_t part = smaller(length - at, rate - offset);
    copy_from_all(states, offset, outputs, at, part);
    at += part;
    offset += part;
  }
  return offset;
}

// Runs `job` in every slot, on that slot's input and output. Returns the final offset.
NOINLINE size_t run_in_lockstep(States *states, const Job *job, const Inputs inputs, const Outputs outputs,
                                size_t rounds) {
  const size_t rate = job->rate;
  const uint8_t *start = job->state;
  UNROLLED for (size_t i = 0; i < LANES; i++) store_lane(states, i, repeat(load_word(start + 8 * i)));

  size_t offset = absorb(states, rate, job->offset, inputs, job->input_length, rounds);
  if (job->trailer_length > 0) {
    Inputs trailers;
    for (size_t slot = 0; slot < SLOTS; slot++) trailers[slot] = job->trailer;
    offset = absorb(states, rate, offset, trailers, job->trailer_length, rounds);
  }
  if (job->pads) {
    add_byte_to_all(states, offset, job->suffix);
    add_byte_to_all(states, rate - 1, 0x80);
    permute(states, rounds);
    offset = 0;
  }
  return squeeze(states, rate, offset, outputs, job->output_length, rounds);
}

// See `Kernel.run_chunks`. A slot with no chunk of its own repeats the last.
NOINLINE void work_on_chunks(const Job *first, size_t count, size_t rounds) {
  States states;
  Inputs inputs;
  Outputs outputs;
  for (size_t done = 0; done < count; done += SLOTS) {
    UNROLLED for (size_t slot = 0; slot < SLOTS; slot++) {
      const size_t chunk = smaller(done + slot, count - 1);
      inputs[slot] = first->input + chunk * first->input_length;
      outputs[slot] = first->output + chunk * first->output_length;
    }
    run_in_lockstep(&states, first, inputs, outputs, rounds);
  }
}
