// Jobs of any mix, on a wide kernel. Each slot takes the next job as soon as its own is done, so none idles.
#pragma once
#include "lockstep.h"

extern const Kernel SINGLE_KERNEL;

// Takes the job in a slot up to its next permutation. Returns false if it needs no more, and is done.
INLINE bool advance(States *states, size_t slot, Job *job) {
  while (job->input_length > 0 || job->trailer_length > 0) {
    if (job->input_length == 0) {
      job->input = job->trailer;
      job->input_length = job->trailer_length;
      job->trailer_length = 0;
    }
    const size_t part = smaller(job->input_length, job->rate - job->offset);
    add_to_slot(states, slot, job->offset, job->input, part);
    job->input += part;
    job->input_length -= part;
    job->offset += part;
    if (job->offset == job->rate) return true;
  }
  if (job->pads) {
    *byte_of(states, slot, job->offset) ^= job->suffix;
    *byte_of(states, slot, job->rate - 1) ^= 0x80;
    job->pads = false;
    return true;
  }
  if (job->output_length > 0) {
    const size_t part = smaller(job->output_length, job->rate - job->offset);
    copy_from_slot(states, slot, job->offset, job->output, part);
    job->output += part;
    job->output_length -= part;
    job->offset += part;
    if (job->output_length > 0) return true;
  }
  if (job->save != NULL) copy_from_slot(states, slot, 0, job->save, STATE_SIZE);
  return false;
}

// Advances a slot's job, or else those from `*next` on, until one needs a permutation. Returns that, or NULL.
INLINE Job *refill(States *states, size_t slot, Job *job, Job **next, const Job *end) {
  while (job == NULL || !advance(states, slot, job)) {
    if (*next == end) return NULL;
    job = (*next)++;
    const uint8_t *start = job->state;
    UNROLLED for (size_t i = 0; i < LANES; i++) states->words[i][slot] = load_word(start + 8 * i);
  }
  job->offset = 0;
  return job;
}

// Absorbs the whole blocks that all the running jobs have left. An idle slot follows `some`, which is one of
// them.
INLINE void absorb_together(States *states, Job *const running[SLOTS], const Job *some, size_t rounds) {
  Inputs inputs;
  size_t length = some->input_length;
  for (size_t slot = 0; slot < SLOTS; slot++) {
    const Job *job = running[slot] != NULL ? running[slot] : some;
    inputs[slot] = job->input;
    length = smaller(length, job->input_length);
    __asm__("" : "+r"(length)); // Keeps it out of the vector registers, which are for secrets.
    if (job->rate != some->rate || length < some->rate) return;
  }
  const size_t size = absorb_blocks(states, some->rate, inputs, 0, length, rounds);
  for (size_t slot = 0; slot < SLOTS; slot++) {
    if (running[slot] == NULL) continue;
    running[slot]->input += size;
    running[slot]->input_length -= size;
  }
}

// Gives the rest of the last job to the kernel that is faster at one.
INLINE void finish_alone(States *states, size_t slot, Job *job, size_t rounds) {
  uint8_t state[STATE_SIZE];
  copy_from_slot(states, slot, 0, state, STATE_SIZE);
  job->state = state;
  SINGLE_KERNEL.run(job, 1, rounds);
  job->state = NULL;
}

NOINLINE void run_in_slots(States *states, Job *next, const Job *end, size_t rounds) {
  Job *running[SLOTS];
  UNROLLED for (size_t slot = 0; slot < SLOTS; slot++) running[slot] = NULL;
  for (size_t i = 0; i < LANES; i++) store_lane(states, i, repeat(0));
  for (;;) {
    size_t busy = 0;
    size_t last = 0;
    for (size_t slot = 0; slot < SLOTS; slot++) {
      running[slot] = refill(states, slot, running[slot], &next, end);
      if (running[slot] == NULL) continue;
      busy++;
      last = slot;
    }
    if (busy == 0) return;
    permute(states, rounds);
    if (busy == 1) {
      finish_alone(states, last, running[last], rounds);
      return;
    }
    absorb_together(states, running, running[last], rounds);
  }
}

// Jobs that share their start and save nothing are digests of whole bytes, whose suffix is no secret.
INLINE bool are_alike(const Job *a, const Job *b) {
  if (a->state != b->state || a->save != NULL || b->save != NULL) return false;
  return a->input_length == b->input_length && a->output_length == b->output_length && a->rate == b->rate &&
         a->offset == b->offset && a->trailer == b->trailer && a->trailer_length == b->trailer_length &&
         a->pads == b->pads && a->suffix == b->suffix;
}

// Runs from 2 to SLOTS jobs in lockstep, if they are alike. A slot with no job of its own repeats the last.
INLINE bool run_if_alike(States *states, Job *jobs, size_t count, size_t rounds) {
  Inputs inputs;
  Outputs outputs;
  if (count < 2) return false;
  for (size_t slot = 0; slot < SLOTS; slot++) {
    const Job *job = jobs + smaller(slot, count - 1);
    if (slot > 0 && !are_alike(jobs, job)) return false;
    inputs[slot] = job->input;
    outputs[slot] = job->output;
  }
  const size_t offset = run_in_lockstep(states, jobs, inputs, outputs, rounds);
  for (size_t i = 0; i < count; i++) jobs[i].offset = offset;
  return true;
}

// See `Kernel.run`.
NOINLINE void work_on_jobs(Job *jobs, size_t count, size_t rounds) {
  States states;
  for (size_t done = 0; done < count; done += SLOTS) {
    if (run_if_alike(&states, jobs + done, smaller(count - done, SLOTS), rounds)) continue;
    run_in_slots(&states, jobs + done, jobs + count, rounds);
    return;
  }
}
