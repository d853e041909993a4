// Defines the kernel named KERNEL: the work, and then the zeroing of all that it left behind.
#pragma once
#include "lockstep.h"

#if SLOTS > 1
#include "slots.h"
#else
#include "duplex.h"

// See `Kernel.run`.
NOINLINE void work_on_jobs(Job *jobs, size_t count, size_t rounds) {
  States states;
  for (Job *job = jobs; job < jobs + count; job++) {
    job->offset = run_in_lockstep(&states, job, &job->input, &job->output, rounds);
    if (job->save != NULL) copy_from_slot(&states, 0, 0, job->save, STATE_SIZE);
  }
}
#endif

typedef uint64_t __attribute__((vector_size(SLOTS == 8 ? 64 : 32), aligned(1), may_alias)) Zeros;

// Its frame lies where those of the work did. STACK_USED, a multiple of 64, is about twice what gcc and clang
// need for them, which test/integration/native/leftovers.test.ts prints.
NOINLINE void zero_leftovers(void) {
  zero_registers();
  uint8_t stack[STACK_USED];
  // The two ends apart, the stores are aligned. To align the array instead would leave a gap above it.
  uint8_t *last = stack + STACK_USED - sizeof(Zeros);
  *(volatile Zeros *)stack = (Zeros){0};
  *(volatile Zeros *)last = (Zeros){0};
  volatile Zeros *aligned = (Zeros *)(stack + -(uintptr_t)stack % sizeof(Zeros));
  _Pragma("GCC unroll 8") for (size_t i = 0; i < STACK_USED / sizeof(Zeros) - 1; i++) aligned[i] = (Zeros){0};
}

static void run(Job *jobs, size_t count, size_t rounds) {
  work_on_jobs(jobs, count, rounds);
  zero_leftovers();
}

static void run_chunks(const Job *first, size_t count, size_t rounds) {
  work_on_chunks(first, count, rounds);
  zero_leftovers();
}

#if SLOTS > 1
const Kernel KERNEL = {SLOTS, run, run_chunks, NULL};
#else
static void run_duplex(const Duplex *duplex, size_t count, size_t rounds) {
  work_on_duplex(duplex, count, rounds);
  zero_leftovers();
}

const Kernel KERNEL = {SLOTS, run, run_chunks, run_duplex};
#endif
