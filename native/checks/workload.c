#include "workload.h"

enum { JOB_CALLS = 800, DUPLEX_CALLS = 150, MOST_OUTPUT = 450 };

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

static Duplex random_duplex(uint64_t *seed, Secrets *secrets, Rule rule) {
  const size_t rate = random_rate(seed);
  return (Duplex){.state = secrets->states[0],
                  .data = secrets->inputs + random_below(seed, 8),
                  .rate = rate > DUPLEX_PADDING ? rate : STATE_SIZE,
                  .rule = rule,
                  .suffix = 0x04};
}

bool describe_call(const Kernel *kernel, size_t index, Secrets *secrets, Call *call) {
  static const size_t ROUNDS[] = {24, 24, 12, 12, 0, 1, 2, 7, 14, 25};
  const Kind kind = (Kind)(index % KINDS);
  uint64_t seed = index;
  call->count = 1 + random_below(&seed, random_below(&seed, 2) == 0 ? 3 : MOST_JOBS);
  call->rounds = ROUNDS[random_below(&seed, sizeof ROUNDS / sizeof *ROUNDS)];
  if (index >= JOB_CALLS) {
    call->function = RUN_DUPLEX;
    call->duplex = random_duplex(&seed, secrets, (Rule)(index % (DECRYPT + 1)));
    return kernel->slots == 1 && index < JOB_CALLS + DUPLEX_CALLS;
  }

  call->function = kind == CHUNKS ? RUN_CHUNKS : RUN;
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
  return true;
}

void for_each_kernel(void (*report)(const Kernel *kernel, const char *name, const char *kind)) {
  size_t count = 0;
  const Accelerator *accelerators = supported_accelerators(&count);
  for (size_t i = 0; i < count; i++) {
    report(accelerators[i].single, accelerators[i].name, "single");
    report(accelerators[i].wide, accelerators[i].name, "wide");
  }
}
