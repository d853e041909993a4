#include "workload.h"

enum { CALLS = 800, MOST_OUTPUT = 450 };

// How the jobs of a call resemble each other, which decides their way through a wide kernel.
typedef enum { CHUNKS, ALIKE, SAME_RATE, MIXED, KINDS } Kind;

static uint8_t outputs[MOST_JOBS * MOST_OUTPUT];
static uint8_t saves[MOST_JOBS][STATE_SIZE];

static size_t random_rate(uint64_t *seed) {
  if (random_below(seed, 3) == 0) return 1 + random_below(seed, STATE_SIZE);
  return random_below(seed, 2) == 0 ? 136 : 168;
}

// Often 0, since a later step may hide what an earlier one left.
static size_t random_length(uint64_t *seed, size_t rate, size_t most) {
  if (random_below(seed, 4) == 0) return 0;
  return random_below(seed, 1 + (5 * rate < most ? 5 * rate : most));
}

static Job random_job(uint64_t *seed, const Secrets *secrets, size_t index, size_t rate) {
  Job job = {.state = secrets->states[index], .rate = rate, .trailer = secrets->trailer};
  job.save = random_below(seed, 2) == 0 ? NULL : saves[index];
  job.offset = random_below(seed, 2) == 0 ? 0 : random_below(seed, rate);
  job.input_length = random_length(seed, rate, MOST_INPUT);
  job.trailer_length = random_length(seed, rate, MOST_TRAILER);
  job.output_length = random_length(seed, rate, MOST_OUTPUT);
  job.pads = random_below(seed, 4) != 0;
  job.suffix = secrets->suffixes[index];
  return job;
}

bool describe_call(size_t index, const Secrets *secrets, Call *call) {
  static const size_t ROUNDS[] = {24, 24, 12, 12, 0, 1, 2, 7, 14, 25};
  const Kind kind = (Kind)(index % KINDS);
  uint64_t seed = index;
  call->is_chunks = kind == CHUNKS;
  call->count = 1 + random_below(&seed, random_below(&seed, 2) == 0 ? 3 : MOST_JOBS);
  call->rounds = ROUNDS[random_below(&seed, sizeof ROUNDS / sizeof *ROUNDS)];

  Job first = random_job(&seed, secrets, 0, random_rate(&seed));
  first.save = NULL;
  // A kernel compares the suffixes of jobs that share their start and save nothing, so those are public.
  if (kind == ALIKE) first.suffix = 0x1f;
  for (size_t i = 0; i < call->count; i++) {
    const size_t rate = kind == MIXED ? random_rate(&seed) : first.rate;
    call->jobs[i] = kind == CHUNKS || kind == ALIKE ? first : random_job(&seed, secrets, i, rate);
    call->jobs[i].input = secrets->inputs + i * MOST_INPUT;
    call->jobs[i].output = outputs + i * MOST_OUTPUT;
  }
  return index < CALLS;
}

void for_each_kernel(void (*report)(const Kernel *kernel, const char *name, const char *kind)) {
  size_t count = 0;
  const Accelerator *accelerators = supported_accelerators(&count);
  for (size_t i = 0; i < count; i++) {
    report(accelerators[i].single, accelerators[i].name, "single");
    report(accelerators[i].wide, accelerators[i].name, "wide");
  }
}
