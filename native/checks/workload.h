// The calls that the drivers make of each kernel. They depend on nothing but their number.
#pragma once
#include "../job.h"

enum { MOST_JOBS = 19, MOST_INPUT = 700, MOST_TRAILER = 210 };

// All that a kernel must not give away. A driver fills it before it asks for a call.
typedef struct {
  uint8_t states[MOST_JOBS][STATE_SIZE];
  uint8_t inputs[MOST_JOBS * MOST_INPUT];
  uint8_t trailer[MOST_TRAILER];
  uint8_t suffixes[MOST_JOBS];
} Secrets;

typedef enum { RUN, RUN_CHUNKS, RUN_DUPLEX } Function;

typedef struct {
  Function function;
  Job jobs[MOST_JOBS];
  Duplex duplex; // In place of the jobs, for `run_duplex`.
  size_t count;
  size_t rounds;
} Call;

// Describes call number `index`, which may write to the secrets, or returns false if `kernel` gets no more.
bool describe_call(const Kernel *kernel, size_t index, Secrets *secrets, Call *call);

// Gives `report` each kernel that can run here, with its accelerator's name, and "single" or "wide".
void for_each_kernel(void (*report)(const Kernel *kernel, const char *name, const char *kind));

// Advances a generator, and returns a number below `bound`.
static inline size_t random_below(uint64_t *seed, size_t bound) {
  *seed = *seed * 6364136223846793005U + 1442695040888963407U;
  return (size_t)(*seed >> 33) % bound;
}
